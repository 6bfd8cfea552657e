using System;
using System.Collections.Generic;
using System.Collections.ObjectModel;
using System.Linq;

namespace Tenon.Serialization
{
    internal enum CollectionKind
    {
        Array,
        Grid,
        List,
        LinkedList,
        Collection,
        ObservableCollection,
        Queue,
        Stack,
        HashSet,
        SortedSet,
        Dictionary,
        SortedDictionary,
        SortedList,
    }

    /// <summary>The framework's collections that have a stored form.</summary>
    internal static class CollectionTypes
    {
        private static readonly Dictionary<Type, CollectionKind> Kinds = new()
        {
            [typeof(List<>)] = CollectionKind.List,
            [typeof(LinkedList<>)] = CollectionKind.LinkedList,
            [typeof(Collection<>)] = CollectionKind.Collection,
            [typeof(ObservableCollection<>)] = CollectionKind.ObservableCollection,
            [typeof(Queue<>)] = CollectionKind.Queue,
            [typeof(Stack<>)] = CollectionKind.Stack,
            [typeof(HashSet<>)] = CollectionKind.HashSet,
            [typeof(SortedSet<>)] = CollectionKind.SortedSet,
            [typeof(Dictionary<,>)] = CollectionKind.Dictionary,
            [typeof(SortedDictionary<,>)] = CollectionKind.SortedDictionary,
            [typeof(SortedList<,>)] = CollectionKind.SortedList,
        };

        private static readonly Dictionary<Type, Type> Defaults = new()
        {
            [typeof(IEnumerable<>)] = typeof(List<>),
            [typeof(ICollection<>)] = typeof(List<>),
            [typeof(IList<>)] = typeof(List<>),
            [typeof(IReadOnlyCollection<>)] = typeof(List<>),
            [typeof(IReadOnlyList<>)] = typeof(List<>),
            [typeof(ISet<>)] = typeof(HashSet<>),
            [typeof(IDictionary<,>)] = typeof(Dictionary<,>),
            [typeof(IReadOnlyDictionary<,>)] = typeof(Dictionary<,>),
        };

        public static IEnumerable<Type> Definitions => Kinds.Keys;

        public static CollectionShape? Find(Type type)
        {
            if (type.IsArray && type.GetElementType() is { IsPointer: false } element && (type.IsSZArray || type.GetArrayRank() > 1))
                return new CollectionShape(type, type.IsSZArray ? CollectionKind.Array : CollectionKind.Grid, new[] { element });
            return type.IsConstructedGenericType && Kinds.TryGetValue(type.GetGenericTypeDefinition(), out var kind)
                ? new CollectionShape(type, kind, type.GenericTypeArguments)
                : null;
        }

        /// <summary>The collection that <paramref name="type"/> derives from, if any.</summary>
        public static Type? BaseOf(Type type) => MemberRules.Levels(type).LastOrDefault(level => Find(level) is not null);

        /// <summary>The collection to make for a member declared as one of the collection interfaces.</summary>
        public static Type? DefaultFor(Type type)
        {
            try
            {
                return type.IsConstructedGenericType && Defaults.TryGetValue(type.GetGenericTypeDefinition(), out var definition)
                    ? definition.MakeGenericType(type.GenericTypeArguments)
                    : null;
            }
            catch (Exception error) when (Instantiations.IsMissingCode(error))
            {
                return null;
            }
        }
    }
}
