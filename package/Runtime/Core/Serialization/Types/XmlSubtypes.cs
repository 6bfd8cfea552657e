using System;
using System.Collections.Generic;
using System.Linq;
using System.Reflection;
using System.Xml;
using System.Xml.Serialization;

namespace Tenon.Serialization
{
    /// <summary>Builds XmlSerializers that know the subtypes in <see cref="KnownTypes"/>.</summary>
    internal static class XmlSubtypes
    {
        // The framework leaks an assembly for each serializer made with extra types, so each is made once.
        private static readonly Dictionary<Type, (int KnownCount, XmlSerializer Serializer)> Cache = new();

        public static XmlSerializer SerializerFor(Type root)
        {
            var known = KnownTypes.All();
            lock (Cache)
            {
                if (!Cache.TryGetValue(root, out var cached) || cached.KnownCount != known.Length)
                {
                    var extra = SubtypesReachedFrom(root, known.Where(SuitsXml).ToArray());
                    Cache[root] = cached = (known.Length, new XmlSerializer(root, DistinctNames(root, extra), extra, null, null));
                }

                return cached.Serializer;
            }
        }

        private static bool SuitsXml(Type type) => type.IsVisible && !type.IsAbstract && !type.ContainsGenericParameters
            && (type.IsValueType || MemberRules.DefaultConstructor(type) is not null);

        private static Type[] SubtypesReachedFrom(Type root, Type[] known)
        {
            var reached = new HashSet<Type>();
            var subtypes = new HashSet<Type>();
            var pending = new Stack<Type>(new[] { root });
            while (pending.TryPop(out var type))
            {
                if (TypeNames.Nesting(type) > Limits.TypeNesting || !reached.Add(type))
                    continue;

                // Every marked type is an object, and one that XML cannot store would break the whole serializer.
                var found =
                    known.Where(other => type == typeof(object) ? KnownTypes.IsRegistered(other) : other.IsSubclassOf(type)).ToArray();
                subtypes.UnionWith(found);
                foreach (var next in found.Concat(TypeNames.Parts(type)).Concat(MemberTypes(type)))
                    pending.Push(next);
            }

            return subtypes.OrderBy(type => type.FullName, StringComparer.Ordinal).ToArray();
        }

        private static IEnumerable<Type> MemberTypes(Type type)
        {
            if (MemberRules.IsFramework(type))
                yield break;
            foreach (var member in type.GetMembers(BindingFlags.Public | BindingFlags.Instance))
            {
                if (member is FieldInfo or PropertyInfo && !member.IsDefined(typeof(XmlIgnoreAttribute)))
                    yield return member is FieldInfo field ? field.FieldType : ((PropertyInfo)member).PropertyType;
            }
        }

        /// <summary>XML names a type without its namespace, so two mods' types can clash. The game's own keeps the short name.</summary>
        private static XmlAttributeOverrides DistinctNames(Type root, Type[] types)
        {
            var overrides = new XmlAttributeOverrides();
            foreach (var clash in types.Where(type => !type.IsDefined(typeof(XmlTypeAttribute), false)).GroupBy(type => type.Name))
            {
                var own = clash.Count() == 1 ? clash.ToArray() : clash.Where(type => type.Assembly == root.Assembly).ToArray();
                foreach (var type in own.Length == 1 ? clash.Except(own) : clash)
                {
                    overrides.Add(
                        type, new XmlAttributes { XmlType = new XmlTypeAttribute(XmlConvert.EncodeLocalName(TypeNames.Of(type))) });
                }
            }

            return overrides;
        }
    }
}
