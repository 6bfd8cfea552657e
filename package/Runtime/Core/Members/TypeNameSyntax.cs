using System;
using System.Collections.Generic;
using System.Linq;
using System.Text.RegularExpressions;
using Tenon.Storage;

namespace Tenon.Linking
{
    /// <summary>A type in a member's path: a keyword or a full name, with no assembly, so that moving the type changes nothing.</summary>
    internal sealed class TypeNameSyntax
    {
        private const int MaxDepth = 16;

        private static readonly Regex Syntax = new Regex(@"^(?<name>\w+([.+]\w+)*&?)(<(?<arguments>.+)>)?(?<ranks>(\[,*\])*)\z");

        private static readonly Dictionary<string, Type> Keywords = new Dictionary<string, Type>
        {
            ["object"] = typeof(object),
            ["string"] = typeof(string),
            ["bool"] = typeof(bool),
            ["char"] = typeof(char),
            ["sbyte"] = typeof(sbyte),
            ["byte"] = typeof(byte),
            ["short"] = typeof(short),
            ["ushort"] = typeof(ushort),
            ["int"] = typeof(int),
            ["uint"] = typeof(uint),
            ["long"] = typeof(long),
            ["ulong"] = typeof(ulong),
            ["float"] = typeof(float),
            ["double"] = typeof(double),
            ["decimal"] = typeof(decimal),
        };

        /// <param name="name">The full name, with <c>+</c> before a nested type. A count of type parameters is dropped.</param>
        /// <param name="arguments">The type arguments.</param>
        /// <param name="ranks">The brackets of an array.</param>
        public TypeNameSyntax(string name, TypeNameSyntax[] arguments, string ranks = "") =>
            (Name, Arguments, Ranks) = (Keywords.GetValueOrDefault(name)?.FullName ?? Regex.Replace(name, @"`\d+", ""), arguments, ranks);

        /// <summary>The full name, also of a type that has a keyword.</summary>
        public string Name { get; }

        public TypeNameSyntax[] Arguments { get; }

        public string Ranks { get; }

        /// <summary>The name as metadata has it.</summary>
        public string NameWithArity => Arguments.Length == 0 ? Name : $"{Name}`{Arguments.Length}";

        public static TypeNameSyntax Of(Type type) =>
            type.IsArray ? Of(type.GetElementType()!).ArrayOf($"[{new string(',', type.GetArrayRank() - 1)}]")
            : type.IsByRef && Of(type.GetElementType()!) is var value ? new TypeNameSyntax(value.Name + "&", value.Arguments, value.Ranks)
            : new TypeNameSyntax((type.IsGenericType ? type.GetGenericTypeDefinition() : type).FullName ?? type.Name,
                type.GenericTypeArguments.Select(Of).ToArray());

        /// <summary>Types with commas between them; null where the text is malformed.</summary>
        public static TypeNameSyntax[]? ParseAll(string text, int depth)
        {
            var types = text.Length == 0 ? Array.Empty<TypeNameSyntax>() : MemberStep.Split(text, ',').Select(part =>
                depth < MaxDepth && Syntax.Match(part) is { Success: true } match && ParseAll(match.Groups["arguments"].Value,
                    depth + 1) is { } arguments
                    ? new TypeNameSyntax(match.Groups["name"].Value, arguments, match.Groups["ranks"].Value) : null!).ToArray();
            return Array.Exists(types, type => type == null) ? null : types;
        }

        public TypeNameSyntax ArrayOf(string rank) => new TypeNameSyntax(Name, Arguments, Ranks + rank);

        /// <summary>The loaded type of this name, or of this former name; null where there is none, or several.</summary>
        public Type? Find()
        {
            var arguments = Arguments.Select(argument => argument.Find()).OfType<Type>().ToArray();
            var type = Keywords.Values.FirstOrDefault(known => known.FullName == Name) ?? TypeText.Find(NameWithArity);
            return type == null || arguments.Length < Arguments.Length ? null : Ranks.Split(']', StringSplitOptions.RemoveEmptyEntries)
                .Aggregate(
                arguments.Length == 0 ? type : type.MakeGenericType(arguments),
                (item, rank) => rank.Length == 1 ? item.MakeArrayType() : item.MakeArrayType(rank.Length));
        }

        public bool Means(Type type) => Of(type).ToString() == ToString() || Find() == type;

        public override string ToString() => (Keywords.FirstOrDefault(known => known.Value.FullName == Name).Key ?? Name)
            + (Arguments.Length == 0 ? "" : $"<{string.Join(",", Arguments.AsEnumerable())}>") + Ranks;
    }
}
