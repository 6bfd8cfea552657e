using Tenon.Workspace.Values;

namespace Tenon.Workspace.Inspecting;

internal sealed partial class FileHost
{
    public override IReadOnlyList<(ObjectHandle Handle, TypeRef Class)> ObjectsAround(DataValue value)
    {
        var (source, view) = ((FileValue)value, ((FileValue)value).Owner.View);
        if ((source.Parent == null ? source.Owner.Item : view.Graph.Follow(source.Owner.Item, source.Stored).Target) is not { } item)
            return base.ObjectsAround(value);

        // A component that an instance adds is not listed by its game object.
        var holder = view.Graph.GameObjectOf(item);
        var added = holder?.Instance == null ? Enumerable.Empty<UnityObject>() : holder.File.Yaml.Documents
            .Where(document => !document.IsStripped && document.Body["m_GameObject"].First.Integer == holder.FileId)
            .Select(document => new UnityObject(holder.File, document));
        return (holder == null ? new[] { item } : view.Graph.ComponentsOf(holder).Concat(added).Prepend(holder))
            .Select(found => (Handle: new ObjectHandle(StoredObject.KeyOf(found), view.PathOf(found)),
                Class: view.Scripts.ClassOf(found)!))
            .Where(found => found.Class != null).ToArray();
    }
}
