using System;
using System.Collections.Generic;
using System.Linq;
using System.Reflection;
using System.Runtime.InteropServices;
using Tenon.Storage;

namespace Tenon.Serialization
{
    /// <summary>The names that types have in files. No name holds an assembly.</summary>
    internal static class TypeNames
    {
        private static readonly char[] Punctuation = { '<', '>', '[', ']', ',' };

        /// <summary>Short names, the same on every runtime, for the types that any file may name.</summary>
        public static readonly Dictionary<Type, string> BuiltIn = BuiltInNames();

        public static bool IsValidId(string? id) => !string.IsNullOrWhiteSpace(id) && id.IndexOfAny(Punctuation) < 0;

        /// <summary>
        /// The id that the type's attributes give it. A <c>[Guid]</c> counts on a serializable type of the program's own.
        /// </summary>
        public static string? DeclaredId(Type type) => type.GetCustomAttribute<StableIdAttribute>(false)?.Id
            ?? ((type.Attributes & (TypeAttributes)0x2000) != 0 // Serializable, whose name is obsolete
                && type.GetCustomAttribute<GuidAttribute>(false) is { } guid && !MemberRules.IsFramework(type)
                    ? StableNames.IdOfGuid(guid.Value)
                    : null);

        public static string Of(Type type) => Compose(type, Simple);

        /// <summary>The name for messages, which is the one in the source and never an id.</summary>
        public static string Display(Type type) =>
            Compose(type, part => BuiltIn.TryGetValue(part, out var name) ? name.Split('`')[0] : WithoutArity(part.FullName ?? part.Name));

        /// <summary>The names under which a type that is neither an array nor a closed generic type was stored before.</summary>
        public static IEnumerable<string> Former(Type type)
        {
            var full = WithoutArity(type.FullName ?? type.Name);
            yield return full;
            var container = full.Substring(0, Math.Max(full.LastIndexOf('.'), full.LastIndexOf('+')) + 1);
            foreach (var former in type.GetCustomAttributes<FormerNameAttribute>(false).Select(attribute => attribute.Name)
                .OfType<string>())
            {
                yield return WithoutArity(former);
                yield return container + WithoutArity(former);
            }
        }

        /// <summary>The element type of an array or the arguments of a closed generic type.</summary>
        public static Type[] Parts(Type type) => type.IsArray ? new[] { type.GetElementType()! } : type.GenericTypeArguments;

        public static int Nesting(Type type) => Parts(type) is { Length: > 0 } parts ? 1 + parts.Max(Nesting) : 0;

        /// <summary>The name of a type, or of a generic definition, without arguments.</summary>
        public static string Simple(Type type)
        {
            if (BuiltIn.TryGetValue(type, out var name))
                return name;
            if ((KnownTypes.RegisteredId(type) ?? DeclaredId(type)) is not { } id)
                return WithoutArity(type.FullName ?? type.Name);
            return IsValidId(id) ? id : throw new DataException($"The id {Quote.Text(id)} of {type.Name} is blank or has one of < > [ ] ,");
        }

        private static string Compose(Type type, Func<Type, string> simple)
        {
            if (type.IsArray)
                return $"{Compose(type.GetElementType()!, simple)}[{new string(',', type.GetArrayRank() - 1)}]";
            if (!type.IsGenericType)
                return simple(type);
            var arguments = type.IsGenericTypeDefinition
                ? type.GetGenericArguments().Select(_ => "")
                : type.GenericTypeArguments.Select(argument => Compose(argument, simple));
            return $"{simple(type.GetGenericTypeDefinition())}<{string.Join(",", arguments)}>";
        }

        private static string WithoutArity(string name) => string.Join("+", name.Split('+').Select(part => part.Split('`')[0]));

        private static Dictionary<Type, string> BuiltInNames()
        {
            var names = new Dictionary<Type, string>
            {
                [typeof(object)] = "object",
                [typeof(bool)] = "bool",
                [typeof(sbyte)] = "sbyte",
                [typeof(byte)] = "byte",
                [typeof(short)] = "short",
                [typeof(ushort)] = "ushort",
                [typeof(int)] = "int",
                [typeof(uint)] = "uint",
                [typeof(long)] = "long",
                [typeof(ulong)] = "ulong",
                [typeof(float)] = "float",
                [typeof(double)] = "double",
                [typeof(decimal)] = "decimal",
                [typeof(char)] = "char",
                [typeof(string)] = "string",
            };
            Type[] others =
            {
                typeof(Guid), typeof(DateTime), typeof(DateTimeOffset), typeof(TimeSpan), typeof(Type), typeof(Nullable<>),
                typeof(KeyValuePair<,>),
                typeof(ValueTuple<>), typeof(ValueTuple<,>), typeof(ValueTuple<,,>), typeof(ValueTuple<,,,>), typeof(ValueTuple<,,,,>),
                typeof(ValueTuple<,,,,,>), typeof(ValueTuple<,,,,,,>), typeof(ValueTuple<,,,,,,,>),
                typeof(Tuple<>), typeof(Tuple<,>), typeof(Tuple<,,>), typeof(Tuple<,,,>), typeof(Tuple<,,,,>),
                typeof(Tuple<,,,,,>), typeof(Tuple<,,,,,,>), typeof(Tuple<,,,,,,,>),
            };
            foreach (var type in others.Concat(CollectionTypes.Definitions).Concat(
                BuiltInConverters.All.Select(converter => converter.Type)))
            {
                names[type] = WithoutArity(type.Name);
            }

            return names;
        }
    }
}
