using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using Tenon.Model.Text;

namespace Tenon.Model.Schema
{
    internal enum TypeRefKind : byte
    {
        /// <summary>A class, struct, enum, interface or delegate, with its type arguments.</summary>
        Named,

        /// <summary>An array of the one argument. The name is <c>[]</c>, <c>[,]</c> and so on.</summary>
        Array,

        /// <summary>A type parameter of the declaring type, or of a method.</summary>
        Parameter,

        /// <summary>A name that the code on disk does not declare, as far as it was written.</summary>
        Unresolved,
    }

    /// <summary>A mention of a type: in a field, a base list, a parameter or a stored name.</summary>
    internal sealed class TypeRef
    {
        /// <summary>The assembly of every type of the .NET class library, however the library is split.</summary>
        public const string SystemAssembly = "mscorlib";

        /// <summary>The assembly of every type of the engine, whichever module holds it.</summary>
        public const string EngineAssembly = "UnityEngine";

        public const string TenonCore = "Tenon.Core";

        public const string TenonUnity = "Tenon.Unity";

        public TypeRef(TypeRefKind kind, string assembly, string fullName, params TypeRef[] arguments)
        {
            Kind = kind;
            Assembly = assembly;
            FullName = fullName;
            Arguments = arguments;
        }

        public static TypeRef UnityObject { get; } = Engine("UnityEngine.Object");

        public TypeRefKind Kind { get; }

        public string Assembly { get; }

        /// <summary>The name as Unity stores it: <c>Game.Outer/Inner`1</c>.</summary>
        public string FullName { get; }

        /// <summary>The type arguments, those of outer types first.</summary>
        public IReadOnlyList<TypeRef> Arguments { get; }

        /// <summary>The name without its namespace and outer types.</summary>
        public string SimpleName => FullName.Substring(FullName.LastIndexOfAny(Separators) + 1);

        public bool IsSystem => Assembly == SystemAssembly;

        /// <summary>Whether .NET calls the type primitive, which decides how Unity matches an event's arguments.</summary>
        public bool IsPrimitive =>
            IsSystem && Keywords.ContainsKey(FullName)
                && FullName is not ("System.String" or "System.Object" or "System.Decimal" or "System.Void");

        /// <summary>The item type of a one-dimensional array or a <c>List&lt;T&gt;</c>.</summary>
        public TypeRef? ItemType => Arguments.Count == 1 && FullName is "[]" or "System.Collections.Generic.List`1" ? Arguments[0] : null;

        private static char[] Separators { get; } = { '.', '/' };

        private static Dictionary<string, string> Keywords { get; } = new Dictionary<string, string>
        {
            ["System.Boolean"] = "bool",
            ["System.Byte"] = "byte",
            ["System.SByte"] = "sbyte",
            ["System.Char"] = "char",
            ["System.Int16"] = "short",
            ["System.UInt16"] = "ushort",
            ["System.Int32"] = "int",
            ["System.UInt32"] = "uint",
            ["System.Int64"] = "long",
            ["System.UInt64"] = "ulong",
            ["System.Single"] = "float",
            ["System.Double"] = "double",
            ["System.Decimal"] = "decimal",
            ["System.String"] = "string",
            ["System.Object"] = "object",
            ["System.Void"] = "void",
        };

        public static TypeRef Library(string fullName) => new TypeRef(TypeRefKind.Named, SystemAssembly, fullName);

        public static TypeRef Engine(string fullName) => new TypeRef(TypeRefKind.Named, EngineAssembly, fullName);

        /// <summary>Maps the many assemblies of the class library and of the engine to one name each.</summary>
        public static string NormalizeAssembly(string name)
        {
            if (name is "netstandard" or "System" or "System.Core" or "System.Private.CoreLib" or "System.Runtime" or "System.Collections")
                return SystemAssembly;
            return name.StartsWith("UnityEngine.", StringComparison.Ordinal) && name.EndsWith("Module", StringComparison.Ordinal)
                ? EngineAssembly : name;
        }

        public static TypeRef Read(BinaryReader reader) =>
            new TypeRef((TypeRefKind)reader.ReadByte(), reader.ReadString(), reader.ReadString(), reader.ReadList(Read));

        public static void Write(BinaryWriter writer, TypeRef type)
        {
            writer.Write((byte)type.Kind);
            writer.Write(type.Assembly);
            writer.Write(type.FullName);
            writer.WriteList(type.Arguments, Write);
        }

        public bool Is(string fullName) => Kind == TypeRefKind.Named && FullName == fullName;

        /// <summary>This mention as seen from <paramref name="owner"/>, a use of the generic type <paramref name="definition"/>.</summary>
        public TypeRef Within(TypeRef owner, TypeSchema definition)
        {
            if (Kind == TypeRefKind.Parameter)
            {
                return Array.LastIndexOf(definition.TypeParameters, FullName) is var index and >= 0 && index < owner.Arguments.Count
                    ? owner.Arguments[index] : this;
            }

            if (Arguments.Count == 0 || owner.Arguments.Count == 0)
                return this;
            return new TypeRef(Kind, Assembly, FullName, Arguments.Select(argument => argument.Within(owner, definition)).ToArray());
        }

        /// <summary>This type and all of its arguments, at any depth.</summary>
        public IEnumerable<TypeRef> SelfAndArguments() => Arguments.SelectMany(argument => argument.SelfAndArguments()).Prepend(this);

        /// <summary>The type as C# writes it, without namespaces.</summary>
        public override string ToString()
        {
            if (Kind == TypeRefKind.Array)
                return Arguments[0] + FullName;
            if (IsSystem && Keywords.TryGetValue(FullName, out var keyword))
                return keyword;
            var name = ForPeople(FullName.Substring(FullName.LastIndexOf('.') + 1));
            return Arguments.Count == 0 ? name : $"{name}<{string.Join(", ", Arguments)}>";
        }

        /// <summary>A stored name with dots for nesting and without the counts of type parameters.</summary>
        public static string ForPeople(string fullName) => string.Join(".", fullName.Split('/').Select(part => part.Split('`')[0]));
    }
}
