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
                ? $"{type.GetGenericTypeDefinition().FullName}[{string.Join(",", type.GenericTypeArguments.Select(part => $"[{Of(part)}]"))}]"
                : type.FullName ?? type.Name;
        }

        private static Type? Search(string text)
        {
            var assemblies = AppDomain.CurrentDomain.GetAssemblies().Where(assembly => !assembly.IsDynamic).ToArray();
            try
            {
                // The text never loads an assembly. One that is gone is answered with the core library, so that the type is looked for.
                return Type.GetType(
                    text,
                    name => Array.Find(assemblies, assembly => NameOf(assembly) == name.Name) ?? typeof(object).Assembly,
                    (home, name, _) => home?.GetType(name) ?? Only(assemblies.Select(assembly => assembly.GetType(name)))
                        ?? Only(assemblies.Where(MayUseAttributes).SelectMany(KnownTypes.TypesIn).Where(type => WasCalled(type, name))));
            }
            catch (Exception error) when (error is ArgumentException or TypeLoadException or NotSupportedException or System.IO.IOException)
            {
                return null;
            }
        }

        private static Type? Only(IEnumerable<Type?> types) =>
            types.OfType<Type>().Distinct().Take(2).ToArray() is { Length: 1 } one ? one[0] : null;

        private static bool MayUseAttributes(Assembly assembly) =>
            NameOf(assembly).Split('.')[0] is not (CoreLibrary or "System" or "Mono" or "UnityEngine" or "UnityEditor");

        private static bool WasCalled(Type type, string name) => !type.IsNested && type.GetCustomAttributesData().Any(attribute =>
        {
            var given = attribute.ConstructorArguments.Select(argument => argument.Value).Where(value => value is not bool)
                .Cast<object?>().Concat(new object?[3]).Take(3).Select(value => value as string).ToArray();
            var space = type.Namespace ?? "";
            return attribute.AttributeType.FullName switch
            {
                "Tenon.FormerNameAttribute" => name == given[0] || name == Join(space, given[0]),
                "UnityEngine.Scripting.APIUpdating.MovedFromAttribute" => name == Join(given[0] ?? space, given[2] ?? type.Name),
                _ => false,
            };
        });

        private static string Join(string space, string? name) => space.Length == 0 ? name ?? "" : $"{space}.{name}";
    }
}
