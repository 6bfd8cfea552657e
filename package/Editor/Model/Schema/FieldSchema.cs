using System;
using System.Collections.Generic;
using System.Globalization;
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
        Constant = 32,
    }

    /// <summary>A field as declared. <see cref="SerializationRules"/> says whether Unity saves it.</summary>
    internal sealed class FieldSchema
    {
        public const string FormerlySerializedAs = "UnityEngine.Serialization.FormerlySerializedAsAttribute";

        public const string FormerName = "Tenon.FormerNameAttribute";
        private const string BackingSuffix = ">k__BackingField";

        public FieldSchema(string name, TypeRef type, FieldTraits traits, IReadOnlyList<AttributeSchema> attributes)
        {
            Name = name;
            Type = type;
            Traits = traits;
            Attributes = attributes;
        }

        /// <summary>The key in files: <c>&lt;Name&gt;k__BackingField</c> for an auto-property.</summary>
        public string Name { get; }

        /// <summary>The name in the source.</summary>
        public string MemberName => MemberNameOf(Name);

        public TypeRef Type { get; }

        public FieldTraits Traits { get; }

        /// <summary>For an auto-property, those of the property follow those of its field.</summary>
        public IReadOnlyList<AttributeSchema> Attributes { get; }

        /// <summary>
        /// The source of a constant's value or of a short initializer. It is empty for none, and null where it is not known.
        /// </summary>
        public string? Initial { get; set; }

        public bool IsManagedReference => HasAttribute("UnityEngine.SerializeReference");

        /// <summary>The other keys that Unity loads the field from.</summary>
        public IEnumerable<string> FormerNames => ArgumentsOf(FormerlySerializedAs, "oldName");

        /// <summary>What <c>[FormerName]</c> gives. Unity knows nothing of these.</summary>
        public IEnumerable<string> TenonFormerNames => ArgumentsOf(FormerName, "name");

        public static string BackingFieldOf(string property) => $"<{property}{BackingSuffix}";

        public static string MemberNameOf(string key) =>
            key.StartsWith('<') && key.EndsWith(BackingSuffix, StringComparison.Ordinal) ? key[1..^BackingSuffix.Length] : key;

        /// <summary>A constant as source.</summary>
        public static string Literal(object? value) => value switch
        {
            null => "null",
            bool flag => flag ? "true" : "false",
            string or char => "\"" + value.ToString()!.Replace("\\", "\\\\").Replace("\"", "\\\"").Replace("\n", "\\n") + "\"",
            float or double or decimal => Convert.ToString(value, CultureInfo.InvariantCulture) + "f",
            _ => Convert.ToString(value, CultureInfo.InvariantCulture)!,
        };

        public bool Has(FieldTraits traits) => (Traits & traits) != 0;

        public bool HasAttribute(string fullName) => Attributes.Any(attribute => attribute.FullName == fullName);

        public static FieldSchema Read(BinaryReader reader) =>
            new FieldSchema(reader.ReadString(), TypeRef.Read(reader), (FieldTraits)reader.ReadByte(),
                reader.ReadList(AttributeSchema.Read))
            {
                Initial = reader.ReadOptional(),
            };

        public static void Write(BinaryWriter writer, FieldSchema field)
        {
            writer.Write(field.Name);
            TypeRef.Write(writer, field.Type);
            writer.Write((byte)field.Traits);
            writer.WriteList(field.Attributes, AttributeSchema.Write);
            writer.WriteOptional(field.Initial);
        }

        private IEnumerable<string> ArgumentsOf(string attribute, string name) =>
            Attributes.Where(candidate => candidate.FullName == attribute).Select(candidate => candidate[name]).OfType<string>();
    }
}
