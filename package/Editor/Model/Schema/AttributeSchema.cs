using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using Tenon.Model.Text;

namespace Tenon.Model.Schema
{
    /// <summary>An attribute on a type or field, with its arguments as invariant text.</summary>
    internal sealed class AttributeSchema
    {
        public AttributeSchema(string fullName, IReadOnlyList<(string Name, string? Value)> arguments)
        {
            FullName = fullName;
            Arguments = arguments;
        }

        /// <summary>The class's full name, or the name as written where the class is not on disk.</summary>
        public string FullName { get; }

        /// <summary>Constructor arguments under their parameters' names, then named arguments. An array gives one entry an item.</summary>
        public IReadOnlyList<(string Name, string? Value)> Arguments { get; }

        /// <summary>The simple names of the constructor's parameter types, with commas between, which tell overloads apart.</summary>
        public string Signature { get; set; } = "";

        /// <summary>The attribute's class, where it is known.</summary>
        public TypeRef? Class { get; set; }

        /// <summary>Makes the attribute itself; null unless its type is loaded.</summary>
        public Func<object>? Create { get; set; }

        public string? this[string name] => Arguments.FirstOrDefault(argument => argument.Name == name).Value;

        public static AttributeSchema Read(BinaryReader reader) =>
            new AttributeSchema(reader.ReadString(), reader.ReadList(r => (r.ReadString(), r.ReadOptional())))
            {
                Signature = reader.ReadString(),
                Class = reader.ReadBoolean() ? TypeRef.Read(reader) : null,
            };

        public static void Write(BinaryWriter writer, AttributeSchema attribute)
        {
            writer.Write(attribute.FullName);
            writer.WriteList(attribute.Arguments, (w, argument) =>
            {
                w.Write(argument.Name);
                w.WriteOptional(argument.Value);
            });
            writer.Write(attribute.Signature);
            writer.Write(attribute.Class != null);
            if (attribute.Class != null)
                TypeRef.Write(writer, attribute.Class);
        }
    }
}
