using System.Collections.Generic;

namespace Tenon.Model.Yaml
{
    /// <summary>What a <c>--- !u!</c> line says. A meta file has no such line, and zeros here.</summary>
    internal readonly struct YamlHeader
    {
        public YamlHeader(int offset, int classId, long fileId, bool isStripped, int rootIndex)
        {
            Offset = offset;
            ClassId = classId;
            FileId = fileId;
            IsStripped = isStripped;
            RootIndex = rootIndex;
        }

        public int Offset { get; }

        public int ClassId { get; }

        public long FileId { get; }

        public bool IsStripped { get; }

        public int RootIndex { get; }
    }

    /// <summary>One stored object.</summary>
    internal sealed class YamlDocument
    {
        private readonly YamlHeader _header;

        public YamlDocument(YamlFile file, YamlHeader header)
        {
            File = file;
            _header = header;
        }

        public YamlFile File { get; }

        public int ClassId => _header.ClassId;

        public long FileId => _header.FileId;

        /// <summary>Whether this is a stub that stands for an object of a prefab instance.</summary>
        public bool IsStripped => _header.IsStripped;

        public int Offset => _header.Offset;

        public int Line => File.Text.LineAt(Offset);

        /// <summary>The outermost mapping.</summary>
        public YamlNode Root => new YamlNode(File, _header.RootIndex);

        /// <summary>The class name under the header, such as <c>GameObject</c>; empty where there is no header.</summary>
        public string TypeName => HasHeader ? Root.First.Key : "";

        /// <summary>The object's fields.</summary>
        public YamlNode Body => HasHeader ? Root.First : Root;

        /// <summary>Its managed references by id. It is null until <see cref="ManagedReferenceEntry.Find"/> first needs it.</summary>
        public Dictionary<long, ManagedReferenceEntry>? ManagedReferences { get; set; }

        public bool HasHeader => ClassId != 0 || FileId != 0;
    }
}
