using Tenon.Workspace.Objects;
using Tenon.Workspace.Values;

namespace Tenon.Workspace.Editing;

/// <summary>How one file points at an object.</summary>
internal static class Addresses
{
    /// <summary>The reference to an object that an <see cref="ObjectHandle"/> names.</summary>
    /// <exception cref="TenonException">This file cannot point at it.</exception>
    public static YamlValue Of(EditedObject from, ObjectHandle handle, ValueBuilder builder)
    {
        var (path, id) = Handles.Split(handle);
        var asset = from.Session.Project.Index.At(path) ?? throw new TenonException($"{handle.Name} is not in the project.");
        if (asset != from.File.Asset)
        {
            return asset.IsScene ? throw new TenonException($"{handle.Name} is in a scene, so no other file can point at it.")
                : UnityYaml.External(asset, id);
        }

        var file = from.View.File;
        if (file.Find(id) != null)
            return UnityYaml.Local(id);

        // An object of an instance has no entry of its own until something points at it.
        var target = from.View.Graph.ObjectsIn(file, _ => true).Find(item => item.FileId == id);
        return target != null ? builder.ReferenceTo(target) : throw new TenonException($"{handle.Name} is not in {path}.");
    }

    /// <summary>The file that holds an object; null where that is not in the project.</summary>
    public static Asset? FileOf(EditSession session, ObjectHandle handle) => session.Project.Index.At(Handles.Split(handle).Path);

    /// <summary>Null for an object that cannot be read, such as an imported one.</summary>
    public static ObjectAddress? Find(EditSession session, ObjectHandle handle) =>
        FileOf(session, handle) is { Kind: AssetKind.Serialized } asset && session.Load(asset).File is { } file
        && session.ViewOf(file).Graph.Resolve(file, new ObjectReference(Handles.Split(handle).Id, default)).Target is { } item
            ? ObjectAddress.Of(item) : null;
}
