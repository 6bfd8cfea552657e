using System.Runtime.CompilerServices;
using Tenon.Workspace.Values;

namespace Tenon.Workspace.Inspecting;

internal sealed partial class FileHost
{
    private static readonly ConditionalWeakTable<UnityProject, Asset[]> CollectionFiles =
        new ConditionalWeakTable<UnityProject, Asset[]>();

    // The files are read through the session, so an item has its unsaved name.
    protected override IReadOnlyList<(string Collection, ObjectHandle Item)>? ItemsOf(TypeRef type)
    {
        var (items, fits) = (new List<(string, ObjectHandle)>(), new Dictionary<string, bool>());
        foreach (var asset in CollectionFiles.GetValue(_session.Project, FindCollections))
        {
            if (StoredCollection.In(_session.Load(asset).File) is not { } collection)
                continue;
            var scripts = _session.ViewOf(collection.File).Scripts;
            foreach (var item in collection.Items.Select(document => new UnityObject(collection.File, document)))
            {
                if (scripts.ClassOf(item) is { } own && (fits.TryGetValue(SchemaTypes.KeyOf(own), out var known) ? known
                    : fits[SchemaTypes.KeyOf(own)] = new Lineage(Plans.Schema, own).IsAssignableTo(type) == Answer.Yes))
                {
                    items.Add((asset.Name, new ObjectHandle(StoredObject.KeyOf(item), StoredCollection.NameOf(item.Definition!))));
                }
            }
        }

        return items;
    }

    private static Asset[] FindCollections(UnityProject project) => StoredCollection.Search(project)
        .Where(pair => pair.Value == CollectionSign.Present).Select(pair => pair.Key)
        .OrderBy(asset => asset.Path, StringComparer.Ordinal)
        .ToArray();
}
