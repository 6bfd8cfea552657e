using System;
using System.Globalization;
using System.Linq;
using Tenon.Model.Inspection;
using Tenon.Model.Project;
using Tenon.Model.Yaml;

namespace Tenon.Model.Stored
{
    /// <summary>How one file points at an object.</summary>
    internal static class Addresses
    {
        /// <summary>The reference to an object that an <see cref="ObjectHandle"/> names.</summary>
        /// <exception cref="TenonException">This file cannot point at it.</exception>
        public static YamlValue Of(EditedObject from, ObjectHandle? handle)
        {
            if (handle == null)
                return Spelling.Null;
            var (path, id) = Split(handle);
            var asset = from.Session.Project.Index.At(path) ?? throw new TenonException($"{handle.Name} is not in the project.");
            if (asset != from.File.Asset)
            {
                return asset.IsScene ? throw new TenonException($"{handle.Name} is in a scene, so no other file can point at it.")
                    : Spelling.External(asset, id);
            }

            // An object of an instance has no entry of its own until something points at it.
            foreach (var instance in from.File.Content.Find(id) == null ? from.File.Content.Instances : Array.Empty<PrefabInstance>())
            {
                foreach (var sourceId in new[] { (id ^ instance.Document.FileId) & long.MaxValue,
                    (id ^ instance.Document.FileId) | long.MinValue })
                {
                    if (from.View.Graph.Inside(instance, sourceId).Target is { Definition: not null } item)
                        return Within(from, item);
                }
            }

            return from.File.Content.Find(id) != null ? Spelling.Local(id) : throw new TenonException($"{handle.Name} is not in {path}.");
        }

        /// <summary>The file that holds an object; null where that is not in the project.</summary>
        public static Asset? FileOf(EditSession session, ObjectHandle handle) => session.Project.Index.At(Split(handle).Path);

        /// <summary>Null for an object that cannot be read, such as an imported one.</summary>
        public static ObjectAddress? Find(EditSession session, ObjectHandle handle) =>
            FileOf(session, handle) is { Kind: AssetKind.Serialized } asset && session.Load(asset).File is { } file
            && session.ViewOf(file).Graph.Resolve(file, new ObjectReference(Split(handle).Id, default)).Target is { } item
                ? ObjectAddress.Of(item) : null;

        /// <summary>A reference that some layer of an object stores, as the object's own file has to write it.</summary>
        public static YamlValue Carry(EditedObject from, StoredValue stored)
        {
            var reference = ObjectReference.From(stored.Reference);
            if (reference.IsNull)
                return Spelling.Null;
            if (!reference.IsLocal || stored.Layer!.File.Asset == from.File.Asset)
                return YamlValue.From(stored.Reference);
            return from.View.Graph.Follow(from.Item, stored).Target is { Instance: not null, Shape: not null } item ? Within(from, item)
                : Spelling.Null;
        }

        private static (string Path, long Id) Split(ObjectHandle handle)
        {
            var key = (string)handle.Key;
            return (key.Substring(0, key.LastIndexOf('#')),
                long.Parse(key.Substring(key.LastIndexOf('#') + 1), CultureInfo.InvariantCulture));
        }

        private static YamlValue Within(EditedObject from, UnityObject item)
        {
            var (instance, shape) = (item.Instance!, item.Shape!);
            if (from.File.Content.Find(item.FileId) == null)
            {
                (string, YamlValue)[] script = shape.ClassId != ClassIds.MonoBehaviour ? Array.Empty<(string, YamlValue)>()
                    : new (string, YamlValue)[]
                {
                    ("m_GameObject", Spelling.Null), ("m_Enabled", "1"), ("m_EditorHideFlags", "0"), ("m_Script",
                        YamlValue.From(shape.Body["m_Script"])),
                    ("m_Name", ""), ("m_EditorClassIdentifier", shape.Body["m_EditorClassIdentifier"].Text),
                };
                (string, YamlValue)[] origin =
                {
                    ("m_CorrespondingSourceObject", Overrides.TargetIn(instance, item.SourceId)), ("m_PrefabInstance",
                        Spelling.Local(instance.Document.FileId)),
                    ("m_PrefabAsset", Spelling.Null),
                };
                from.Edit(editor => editor.InsertDocument(
                    from.File.Content.Find(instance.Document.FileId)!, FormattableString.Invariant(
                        $"--- !u!{shape.ClassId} &{item.FileId} stripped"), shape.TypeName,
                    YamlValue.Mapping(origin.Concat(script).ToArray())));
            }

            return Spelling.Local(item.FileId);
        }
    }
}
