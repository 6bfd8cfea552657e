using System.Collections.Generic;
using System.IO;
using Tenon.Model.Text;

namespace Tenon.Model.Schema
{
    /// <summary>A property that can be read and takes no index.</summary>
    internal sealed class PropertySchema
    {
        public PropertySchema(
            string name, TypeRef type, bool isStatic, bool canSet, IReadOnlyList<AttributeSchema> attributes, string? body)
        {
            Name = name;
            Type = type;
            IsStatic = isStatic;
            CanSet = canSet;
            Attributes = attributes;
            Body = body;
        }

        public string Name { get; }

        public TypeRef Type { get; }

        public bool IsStatic { get; }

        public bool CanSet { get; }

        public IReadOnlyList<AttributeSchema> Attributes { get; }

        /// <summary>The getter's source, where it is one short expression.</summary>
        public string? Body { get; }

        public MemberTraits Traits { get; set; }

        public static PropertySchema Read(BinaryReader reader) => new PropertySchema(
            reader.ReadString(), TypeRef.Read(reader), reader.ReadBoolean(), reader.ReadBoolean(), reader.ReadList(AttributeSchema.Read),
            reader.ReadOptional())
        {
            Traits = (MemberTraits)reader.ReadByte(),
        };

        public static void Write(BinaryWriter writer, PropertySchema property)
        {
            writer.Write(property.Name);
            TypeRef.Write(writer, property.Type);
            writer.Write(property.IsStatic);
            writer.Write(property.CanSet);
            writer.WriteList(property.Attributes, AttributeSchema.Write);
            writer.WriteOptional(property.Body);
            writer.Write((byte)property.Traits);
        }
    }
}
