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

        /// <summary>Whether it overrides a method of a base class, as opposed to hiding one.</summary>
        public bool IsOverride { get; set; }

        public static MethodSchema Read(BinaryReader reader) =>
            new MethodSchema(reader.ReadString(), reader.ReadBoolean(), reader.ReadBoolean(), reader.ReadList(TypeRef.Read))
            {
                IsOverride = reader.ReadBoolean(),
            };

        public static void Write(BinaryWriter writer, MethodSchema method)
        {
            writer.Write(method.Name);
            writer.Write(method.IsStatic);
            writer.Write(method.ReturnsValue);
            writer.WriteList(method.Parameters, TypeRef.Write);
            writer.Write(method.IsOverride);
        }

        /// <summary>A method's name, or the property's name for a setter.</summary>
        public static string MemberName(string name) =>
            name.StartsWith(SetterPrefix, StringComparison.Ordinal) ? name.Substring(SetterPrefix.Length) : name;

        public override string ToString() => $"{Name}({string.Join(", ", Parameters)})";
    }
}
