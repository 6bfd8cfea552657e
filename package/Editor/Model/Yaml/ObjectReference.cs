using System.Collections.Generic;

namespace Tenon.Model.Yaml
{
    /// <summary>A stored <c>{fileID, guid}</c>. Without a GUID it points into its own file, and with id 0 at nothing.</summary>
    internal readonly struct ObjectReference
    {
        public ObjectReference(long fileId, AssetGuid guid)
        {
            FileId = fileId;
            Guid = guid;
        }

        public long FileId { get; }

        public AssetGuid Guid { get; }

        public bool IsNull => FileId == 0;

        public bool IsLocal => Guid.IsEmpty;

        /// <summary>Reads a reference; anything else gives the null reference.</summary>
        public static ObjectReference From(YamlNode node)
        {
            var first = node.First;
            if (!first.HasKey("fileID") || first.Integer is not { } fileId || fileId == 0)
                return default;
            if (node.Token.Next == first.Index + 1)
                return new ObjectReference(fileId, default);
            return AssetGuid.TryParse(node["guid"].Raw, out var guid) ? new ObjectReference(fileId, guid) : default;
        }

        /// <summary>Every reference below <paramref name="root"/> that is not null, in file order.</summary>
        public static IEnumerable<(YamlNode Node, ObjectReference Reference)> Below(YamlNode root)
        {
            foreach (var id in root.Descendants("fileID"))
            {
                var node = new YamlNode(root.File, id.Index - 1);
                if (node.Token.Style == YamlStyle.FlowMapping && From(node) is { IsNull: false } reference)
                    yield return (node, reference);
            }
        }
    }
}
