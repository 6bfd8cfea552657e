using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using Tenon.Model.Text;

namespace Tenon.Model.Schema
{
    [Flags]
    internal enum FieldTraits : byte
    {
        None = 0,
        Public = 1,

        /// <summary>Static or constant.</summary>
        Static = 2,
        ReadOnly = 4,
        NonSerialized = 8,
        FixedBuffer = 16,
    }

    /// <summary>A field as declared. <see cref="SerializationRules"/> says whether Unity saves it.</summary>
    internal sealed class FieldSchema
    {
        public FieldSchema(string name, TypeRef type, FieldTraits traits, IReadOnlyList<AttributeSchema> attributes)
        {
            Name = name;
            Type = type;
            Traits = traits;
            Attributes = attributes;
        }

        /// <summary>The key in files: <c>&lt;Name&gt;k__BackingField</c> for an auto-property.</summary>
        public string Name { get; }

        public TypeRef Type { get; }

        public FieldTraits Traits { get; }

        public IReadOnlyList<AttributeSchema> Attributes { get; }

        public bool IsManagedReference => HasAttribute("UnityEngine.SerializeReference");

        public IEnumerable<string> FormerNames => Attributes
            .Where(attribute => attribute.FullName == "UnityEngine.Serialization.FormerlySerializedAsAttribute")
            .Select(attribute => attribute["oldName"])
            .OfType<string>();

        public static string BackingFieldOf(string property) => $"<{property}>k__BackingField";

        public bool Has(FieldTraits traits) => (Traits & traits) != 0;

        public bool HasAttribute(string fullName) => Attributes.Any(attribute => attribute.FullName == fullName);

        public static FieldSchema Read(BinaryReader reader) =>
            new FieldSchema(reader.ReadString(), TypeRef.Read(reader), (FieldTraits)reader.ReadByte(),
                reader.ReadList(AttributeSchema.Read));

        public static void Write(BinaryWriter writer, FieldSchema field)
        {
            writer.Write(field.Name);
            TypeRef.Write(writer, field.Type);
            writer.Write((byte)field.Traits);
            writer.WriteList(field.Attributes, AttributeSchema.Write);
        }
    }
}
