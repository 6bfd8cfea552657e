using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using Tenon.Model.Text;

namespace Tenon.Model.Schema
{
    internal enum TypeCategory : byte
    {
        Class,
        Struct,
        Enum,
        Interface,
        Delegate,
    }

    [Flags]
    internal enum TypeTraits : byte
    {
        None = 0,
        Abstract = 1,

        /// <summary>Marked <c>[Serializable]</c> itself; the mark is not inherited.</summary>
        Serializable = 2,

        /// <summary>Partial in an assembly whose source generators may add members that are not on disk.</summary>
        MayBeExtended = 4,

        /// <summary>An engine type described from Tenon's own outline: method names are complete, signatures are not.</summary>
        Outline = 8,

        /// <summary>An engine type of which the outline knows the base type and little else.</summary>
        Sketch = 16,

        /// <summary>An enum of 64 bits.</summary>
        Wide = 32,

        /// <summary>Other assemblies can name it.</summary>
        Public = 64,

        /// <summary>All of its own assembly can name it, but no other.</summary>
        Internal = 128,
    }

    /// <summary>A declared type: what it derives from and the members that it declares itself.</summary>
    internal sealed class TypeSchema
    {
        public TypeSchema(string assembly, string fullName, TypeCategory category, TypeTraits traits)
        {
            Assembly = assembly;
            FullName = fullName;
            Category = category;
            Traits = traits;
        }

        /// <summary>Stands for <c>where T : class</c>, as <c>System.ValueType</c> does for <c>struct</c>.</summary>
        public static TypeRef ClassConstraint { get; } = TypeRef.Library("class");

        public string Assembly { get; }

        /// <inheritdoc cref="TypeRef.FullName"/>
        public string FullName { get; }

        public TypeCategory Category { get; }

        public TypeTraits Traits { get; set; }

        /// <summary>The names of the type parameters, those of outer types first.</summary>
        public string[] TypeParameters { get; set; } = Array.Empty<string>();

        /// <summary>What each type parameter must be.</summary>
        public IReadOnlyList<(string Parameter, TypeRef Type)> Constraints { get; set; } = Array.Empty<(string, TypeRef)>();

        /// <summary>Null for a type that derives from nothing but the class library's root types.</summary>
        public TypeRef? BaseType { get; set; }

        /// <summary>The full name of an enum's underlying type; empty for any other type.</summary>
        public string BaseNumber { get; set; } = "";

        public IReadOnlyList<TypeRef> Interfaces { get; set; } = Array.Empty<TypeRef>();

        public IReadOnlyList<AttributeSchema> Attributes { get; set; } = Array.Empty<AttributeSchema>();

        /// <summary>Instance and static fields, the backing fields of auto-properties and an enum's values included.</summary>
        public IReadOnlyList<FieldSchema> Fields { get; set; } = Array.Empty<FieldSchema>();

        /// <summary>The properties of a type whose source or code is at hand.</summary>
        public IReadOnlyList<PropertySchema> Properties { get; set; } = Array.Empty<PropertySchema>();

        /// <summary>Methods of any access, property setters (<c>set_name</c>) included.</summary>
        public IReadOnlyList<MethodSchema> Methods { get; set; } = Array.Empty<MethodSchema>();

        /// <summary>The names of members that are not described: a DLL's properties, and the methods of its interfaces.</summary>
        public string[] UnreadMembers { get; set; } = Array.Empty<string>();

        public TypeRef AsRef() => new TypeRef(TypeRefKind.Named, Assembly, FullName);

        public bool Has(TypeTraits traits) => (Traits & traits) != 0;

        public AttributeSchema? Attribute(string fullName) => Attributes.FirstOrDefault(attribute => attribute.FullName == fullName);

        public bool HasAttribute(string fullName) => Attribute(fullName) != null;

        /// <summary>Whether a <c>[FormerName]</c> on the type stands for a stored name.</summary>
        public bool WasCalled(string stored) => Attributes.Any(attribute => attribute.FullName == "Tenon.FormerNameAttribute"
            && attribute["name"] is { } given
            && Storage.TypeText.IsFormerName(given, FullName.Substring(0, Math.Max(FullName.LastIndexOf('.'), 0)), stored));

        public static TypeSchema Read(BinaryReader reader) =>
            new TypeSchema(reader.ReadString(), reader.ReadString(), (TypeCategory)reader.ReadByte(), (TypeTraits)reader.ReadByte())
            {
                TypeParameters = reader.ReadStrings(),
                Constraints = reader.ReadList(r => (r.ReadString(), TypeRef.Read(r))),
                BaseType = reader.ReadBoolean() ? TypeRef.Read(reader) : null,
                BaseNumber = reader.ReadString(),
                Interfaces = reader.ReadList(TypeRef.Read),
                Attributes = reader.ReadList(AttributeSchema.Read),
                Fields = reader.ReadList(FieldSchema.Read),
                Properties = reader.ReadList(PropertySchema.Read),
                Methods = reader.ReadList(MethodSchema.Read),
                UnreadMembers = reader.ReadStrings(),
            };

        public void Write(BinaryWriter writer)
        {
            writer.Write(Assembly);
            writer.Write(FullName);
            writer.Write((byte)Category);
            writer.Write((byte)Traits);
            writer.WriteStrings(TypeParameters);
            writer.WriteList(Constraints, (w, constraint) =>
            {
                w.Write(constraint.Parameter);
                TypeRef.Write(w, constraint.Type);
            });
            writer.Write(BaseType != null);
            if (BaseType != null)
                TypeRef.Write(writer, BaseType);
            writer.Write(BaseNumber);
            writer.WriteList(Interfaces, TypeRef.Write);
            writer.WriteList(Attributes, AttributeSchema.Write);
            writer.WriteList(Fields, FieldSchema.Write);
            writer.WriteList(Properties, PropertySchema.Write);
            writer.WriteList(Methods, MethodSchema.Write);
            writer.WriteStrings(UnreadMembers);
        }
    }
}
