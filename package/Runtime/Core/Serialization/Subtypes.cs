using System;
using System.Collections.Generic;
using System.Linq;
using System.Reflection;
using System.Xml.Serialization;
using Tenon.Serialization;

namespace Tenon
{
    /// <summary>
    /// The types that a file may name. Types with <see cref="TenonSerializableAttribute"/> or <see cref="StableIdAttribute"/> in
    /// any loaded assembly are known already; register the others here. Registration lasts for the process and is thread-safe.
    /// </summary>
    public static class Subtypes
    {
        /// <summary>Lets files name <typeparamref name="T"/>. See <see cref="Register(Type, string, string[])"/>.</summary>
        public static void Register<T>(string? id = null, params string[] formerNames) => Register(typeof(T), id, formerNames);

        /// <summary>
        /// Lets files name <paramref name="type"/>, which may be an open generic type. <paramref name="id"/> and
        /// <paramref name="formerNames"/> act like the attributes, for a type whose source is not yours.
        /// </summary>
        /// <exception cref="ArgumentException">The id is malformed, or another type is registered with it.</exception>
        public static void Register(Type type, string? id = null, params string[] formerNames) =>
            KnownTypes.Register(Serializer.NotNull(type, nameof(type)), id, Serializer.NotNull(formerNames, nameof(formerNames)));

        /// <summary>
        /// Registers every subtype of <typeparamref name="TBase"/> that can be created in a mod's assembly, and returns them.
        /// </summary>
        public static IReadOnlyList<Type> RegisterAll<TBase>(Assembly assembly)
            where TBase : class
        {
            var types = Concrete(KnownTypes.TypesIn(Serializer.NotNull(assembly, nameof(assembly))), typeof(TBase));
            foreach (var type in types)
                Register(type);
            return types;
        }

        /// <summary>The marked and registered types that are a <typeparamref name="TBase"/> and can be created, ordered by name.</summary>
        public static IReadOnlyList<Type> Of<TBase>()
            where TBase : class => Concrete(KnownTypes.All(), typeof(TBase));

        /// <summary>
        /// An <see cref="XmlSerializer"/> for <typeparamref name="T"/> that knows the marked and registered subtypes of its members,
        /// with no <c>[XmlInclude]</c>. It is cached until the known types change, so ask again after loading a mod.
        /// </summary>
#if NET
        [System.Diagnostics.CodeAnalysis.DynamicDependency("Item", typeof(List<>))]
        [System.Diagnostics.CodeAnalysis.DynamicDependency("Add", typeof(List<>))]
#endif
        public static XmlSerializer XmlSerializerFor<T>() => XmlSubtypes.SerializerFor(typeof(T));

        private static Type[] Concrete(IEnumerable<Type> types, Type baseType) => types
            .Where(type => baseType.IsAssignableFrom(type) && !type.IsAbstract && !type.Name.StartsWith('<'))
            .OrderBy(type => type.FullName, StringComparer.Ordinal)
            .ToArray();
    }
}
