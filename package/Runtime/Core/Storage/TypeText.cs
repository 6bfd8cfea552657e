using System;
using System.Collections.Concurrent;
using System.Collections.Generic;
using System.Linq;
using System.Reflection;
using Tenon.Serialization;

namespace Tenon.Storage
{
    /// <summary>
    /// A type as <c>Namespace.Name, Assembly</c>, with no version, and <c>mscorlib</c> for the core library of any runtime.
    /// </summary>
    internal static class TypeText
    {
        private const string CoreLibrary = "mscorlib";
        private const int MaxDepth = 32;

        private static readonly ConcurrentDictionary<string, Type?> Found = new ConcurrentDictionary<string, Type?>();

        static TypeText() => AppDomain.CurrentDomain.AssemblyLoad += (_, _) => Found.Clear();

        public static string Of(Type? type) => type == null ? "" : $"{NameOf(type)}, {NameOf(type.Assembly)}";

        /// <summary>Looks among the loaded assemblies, by present name and then by former name. Null where there is no such type.</summary>
        public static Type? Find(string text) => Found.GetOrAdd(text, static missed => Search(missed));

        private static string NameOf(Assembly assembly) => assembly == typeof(object).Assembly ? CoreLibrary : assembly.GetName().Name!;

        private static string NameOf(Type type)
        {
            if (type.IsArray)
                return $"{NameOf(type.GetElementType()!)}[{new string(',', type.GetArrayRank() - 1)}]";
            return type.IsConstructedGenericType
                ? $"{type.GetGenericTypeDefinition().FullName}"
                    + $"[{string.Join(",", type.GenericTypeArguments.Select(part => $"[{Of(part)}]"))}]"
                : type.FullName ?? type.Name;
        }

        private static Type? Search(string text)
        {
            try
            {
                var at = 0;
                return Read(text, ref at, hasAssembly: true, depth: 0) is { } type && at == text.Length ? type : null;
            }
            catch (Exception error) when (error is ArgumentException or TypeLoadException or NotSupportedException
                or InvalidOperationException)
            {
                return null;
            }
        }

        // The runtime's own parser is not used, since it may load an assembly that the text names.
        private static Type? Read(string text, ref int at, bool hasAssembly, int depth)
        {
            var (name, arguments, ranks) = (Until(text, ref at, "[],"), new List<Type>(), new List<int>());
            while (Skip(text, ref at, '['))
            {
                var rank = 1;
                var isArray = at < text.Length && text[at] is ',' or ']';
                while (isArray && Skip(text, ref at, ','))
                    rank++;
                for (var more = !isArray; more; more = Skip(text, ref at, ','))
                {
                    var isBracketed = Skip(text, ref at, '[');
                    if (depth >= MaxDepth || Read(text, ref at, isBracketed, depth + 1) is not { } argument
                        || (isBracketed && !Skip(text, ref at, ']')))
                    {
                        return null;
                    }

                    arguments.Add(argument);
                }

                if (isArray)
                    ranks.Add(rank);
                if (!Skip(text, ref at, ']') || ranks.Count > MaxDepth)
                    return null;
            }

            var type = Named(name, hasAssembly && Skip(text, ref at, ',') ? Until(text, ref at, "]").Split(',')[0].Trim() : null);
            return ranks.Aggregate(arguments.Count == 0 ? type : type?.MakeGenericType(arguments.ToArray()),
                (item, rank) => rank == 1 ? item?.MakeArrayType() : item?.MakeArrayType(rank));
        }

        private static string Until(string text, ref int at, string ends)
        {
            var start = at;
            while (at < text.Length && !ends.Contains(text[at]))
                at++;
            return text.Substring(start, at - start).Trim();
        }

        private static bool Skip(string text, ref int at, char sign)
        {
            while (at < text.Length && text[at] == ' ')
                at++;
            var isThere = at < text.Length && text[at] == sign;
            at += isThere ? 1 : 0;
            return isThere;
        }

        private static Type? Named(string name, string? assembly)
        {
            var (all, path) = (AppDomain.CurrentDomain.GetAssemblies().Where(loaded => !loaded.IsDynamic).ToArray(), name.Split('+'));
            var shortName = path[0].Substring(path[0].LastIndexOf('.') + 1);
            Type? In(IEnumerable<Assembly> assemblies) =>
                Only(assemblies.SelectMany(KnownTypes.TypesIn).Where(type => type.Name == shortName && type.FullName == path[0]));

            var outer = In(all.Where(loaded => NameOf(loaded) == (assembly ?? CoreLibrary))) ?? In(all)
                ?? Only(all.Where(MayUseAttributes).SelectMany(KnownTypes.TypesIn).Where(type => WasCalled(type, path[0])));
            return path.Skip(1).Aggregate(outer, (type, inner) => type?.GetNestedType(inner, BindingFlags.Public | BindingFlags.NonPublic));
        }

        private static Type? Only(IEnumerable<Type?> types) =>
            types.OfType<Type>().Distinct().Take(2).ToArray() is { Length: 1 } one ? one[0] : null;

        private static bool MayUseAttributes(Assembly assembly) =>
            NameOf(assembly).Split('.')[0] is not (CoreLibrary or "System" or "Mono" or "UnityEngine" or "UnityEditor");

        /// <summary>Whether a type's <c>[FormerName]</c>, which may leave out the namespace, stands for a stored name.</summary>
        public static bool IsFormerName(string? given, string space, string stored) => stored == given || stored == Join(space, given);

        private static bool WasCalled(Type type, string name) => !type.IsNested && type.GetCustomAttributesData().Any(attribute =>
        {
            var given = attribute.ConstructorArguments.Select(argument => argument.Value).Where(value => value is not bool)
                .Cast<object?>().Concat(new object?[3]).Take(3).Select(value => value as string).ToArray();
            var space = type.Namespace ?? "";
            return attribute.AttributeType.FullName switch
            {
                "Tenon.FormerNameAttribute" => IsFormerName(given[0], space, name),
                "UnityEngine.Scripting.APIUpdating.MovedFromAttribute" => name == Join(given[0] ?? space, given[2] ?? type.Name),
                _ => false,
            };
        });

        private static string Join(string space, string? name) => space.Length == 0 ? name ?? "" : $"{space}.{name}";
    }
}
