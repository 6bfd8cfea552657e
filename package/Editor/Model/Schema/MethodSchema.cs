using System;
using System.Collections.Generic;
using System.IO;
using Tenon.Model.Text;

namespace Tenon.Model.Schema
{
    /// <summary>A method or property setter.</summary>
    internal sealed class MethodSchema
    {
        public const string SetterPrefix = "set_";

        public MethodSchema(string name, bool isStatic, bool returnsValue, IReadOnlyList<TypeRef> parameters)
        {
            Name = name;
            IsStatic = isStatic;
            ReturnsValue = returnsValue;
            Parameters = parameters;
        }

        public string Name { get; }

        public bool IsStatic { get; }

        public bool ReturnsValue { get; }

        /// <summary>The parameters' types. One passed by reference has <c>&amp;</c> after its name.</summary>
        public IReadOnlyList<TypeRef> Parameters { get; }

        /// <summary>The type that it returns; null where that was not read.</summary>
        public TypeRef? Result { get; set; }

        public IReadOnlyList<AttributeSchema> Attributes { get; set; } = Array.Empty<AttributeSchema>();

        /// <summary>The parameters with their names and attributes, for a method that has attributes or a <see cref="Body"/>.</summary>
        public IReadOnlyList<FieldSchema> Arguments { get; set; } = Array.Empty<FieldSchema>();

        /// <summary>The source, where it is one short expression.</summary>
        public string? Body { get; set; }

        /// <summary>Whether it overrides a method of a base class, as opposed to hiding one.</summary>
        public bool IsOverride { get; set; }

        public MemberTraits Traits { get; set; }

        /// <summary>Empty where they were not read.</summary>
        public string[] ParameterNames { get; set; } = Array.Empty<string>();

        public string[] TypeParameters { get; set; } = Array.Empty<string>();

        /// <summary>What its type parameters must be, without saying which.</summary>
        public IReadOnlyList<TypeRef> Constraints { get; set; } = Array.Empty<TypeRef>();

        public static MethodSchema Read(BinaryReader reader) =>
            new MethodSchema(reader.ReadString(), reader.ReadBoolean(), reader.ReadBoolean(), reader.ReadList(TypeRef.Read))
            {
                Result = reader.ReadBoolean() ? TypeRef.Read(reader) : null,
                Attributes = reader.ReadList(AttributeSchema.Read),
                Arguments = reader.ReadList(FieldSchema.Read),
                Body = reader.ReadOptional(),
                IsOverride = reader.ReadBoolean(),
                Traits = (MemberTraits)reader.ReadByte(),
                ParameterNames = reader.ReadStrings(),
                TypeParameters = reader.ReadStrings(),
                Constraints = reader.ReadList(TypeRef.Read),
            };

        public static void Write(BinaryWriter writer, MethodSchema method)
        {
            writer.Write(method.Name);
            writer.Write(method.IsStatic);
            writer.Write(method.ReturnsValue);
            writer.WriteList(method.Parameters, TypeRef.Write);
            writer.Write(method.Result != null);
            if (method.Result != null)
                TypeRef.Write(writer, method.Result);
            writer.WriteList(method.Attributes, AttributeSchema.Write);
            writer.WriteList(method.Arguments, FieldSchema.Write);
            writer.WriteOptional(method.Body);
            writer.Write(method.IsOverride);
            writer.Write((byte)method.Traits);
            writer.WriteStrings(method.ParameterNames);
            writer.WriteStrings(method.TypeParameters);
            writer.WriteList(method.Constraints, TypeRef.Write);
        }

        /// <summary>A method's name, or the property's name for a setter.</summary>
        public static string MemberName(string name) =>
            name.StartsWith(SetterPrefix, StringComparison.Ordinal) ? name.Substring(SetterPrefix.Length) : name;

        public override string ToString() => $"{Name}({string.Join(", ", Parameters)})";
    }
}
