using System;
using System.IO;
using System.Linq;
using Tenon.Model.Text;

namespace Tenon.Model.Schema
{
    /// <summary>A <see cref="TypeSchema"/> in its compact form. Most of a project's types are never asked for, and stay so.</summary>
    internal sealed class PackedType
    {
        private readonly byte[] _bytes;
        private TypeSchema? _schema;

        public PackedType(TypeSchema schema)
            : this(schema.FullName, FormerNameOf(schema), BinaryLists.ToBytes(schema.Write))
        {
        }

        private PackedType(string fullName, string? formerName, byte[] bytes)
        {
            FullName = fullName;
            FormerName = formerName;
            _bytes = bytes;
        }

        public string FullName { get; }

        public string Assembly => BinaryLists.FromBytes(_bytes, reader => reader.ReadString());

        /// <summary>The name that <c>[MovedFrom]</c> gives, as a <see cref="Key"/>.</summary>
        public string? FormerName { get; }

        public TypeSchema Schema => _schema ??= BinaryLists.FromBytes(_bytes, TypeSchema.Read);

        /// <summary>False where no member has the name, which is told without unpacking.</summary>
        public bool Mentions(string name) => _bytes.AsSpan().IndexOf(System.Text.Encoding.UTF8.GetBytes(name)) >= 0;

        public ulong ComputeFingerprint() => Fingerprint.Of(_bytes);

        public static string Key(string assembly, string fullName) => assembly + "|" + fullName;

        public static PackedType Read(BinaryReader reader) => new PackedType(reader.ReadString(), reader.ReadOptional(), reader.ReadBlob());

        public static void Write(BinaryWriter writer, PackedType type)
        {
            writer.Write(type.FullName);
            writer.WriteOptional(type.FormerName);
            writer.WriteBlob(type._bytes);
        }

        // A null argument means that this part of the name has not changed.
        private static string? FormerNameOf(TypeSchema type)
        {
            var moved = type.Attributes.FirstOrDefault(
                attribute => attribute.FullName == "UnityEngine.Scripting.APIUpdating.MovedFromAttribute");
            if (moved == null)
                return null;
            var dot = type.FullName.LastIndexOf('.');
            var space = moved["sourceNamespace"] ?? type.FullName.Substring(0, Math.Max(dot, 0));
            var name = moved["sourceClassName"]?.Replace('+', '/') ?? type.FullName.Substring(dot + 1);
            var assembly = moved["sourceAssembly"] ?? type.Assembly;
            return Key(assembly, space.Length == 0 ? name : space + "." + name);
        }
    }
}
