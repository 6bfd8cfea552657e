using System.Globalization;

namespace Tenon.Workspace.Values;

/// <summary>Turns stored references into <see cref="ObjectHandle"/>s. The key of such a handle is a path, "#" and an id.</summary>
internal static class Handles
{
    public static ObjectHandle To(string path, long id, string name) => new(FormattableString.Invariant($"{path}#{id}"), name);

    public static (string Path, long Id) Split(ObjectHandle handle)
    {
        var key = (string)handle.Key;
        return (key[..key.LastIndexOf('#')], long.Parse(key[(key.LastIndexOf('#') + 1)..], CultureInfo.InvariantCulture));
    }

    /// <summary>What a reference among an object's values points at; null for nothing.</summary>
    public static ObjectHandle? Of(StoredObject owner, LayerValue stored)
    {
        var reference = ObjectReference.From(stored.Reference);
        if (reference.IsNull)
            return null;
        var (view, resolved) = (owner.View, owner.View.Graph.Follow(owner.Item, stored));
        var lookup = reference.IsLocal ? default : view.Assets.Find(reference.Guid);
        var asset = reference.IsLocal ? stored.Layer!.File.Asset : lookup.Asset;
        var name = asset?.Name ?? (lookup.State == LookupState.BuiltIn ? "Built-in" : reference.Guid.ToString());
        var handle = resolved.Target is { Definition: not null } target
            ? To(target.File.Asset.Path, target.FileId, view.NameOf(target) is { Length: > 0 } own ? own : name)
            : To(asset?.Path ?? reference.Guid.ToString(), reference.FileId, name);
        handle.IsMissing = resolved.State is ReferenceState.Dangling or ReferenceState.Removed || lookup.State == LookupState.Missing;
        handle.IsInScene = reference.IsLocal && owner.Item.File.Asset.IsScene;
        return handle;
    }
}
