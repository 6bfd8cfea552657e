#if NET
using System;
using System.Collections.Generic;
using System.Collections.ObjectModel;
using System.Diagnostics.CodeAnalysis;
using System.Numerics;

namespace Tenon
{
    /// <summary>Tells the trimmer and the AOT compiler which members outside the user's assemblies reflection reaches.</summary>
    internal static class Trimming
    {
        private const DynamicallyAccessedMemberTypes Constructors = DynamicallyAccessedMemberTypes.PublicConstructors;
        private const DynamicallyAccessedMemberTypes Fields =
            DynamicallyAccessedMemberTypes.PublicFields | DynamicallyAccessedMemberTypes.NonPublicFields;

        /// <summary>Does nothing at run time. What is kept of a generic definition is kept of each instantiation in the program.</summary>
        [DynamicDependency(Constructors, typeof(List<>))]
        [DynamicDependency(Constructors, typeof(Collection<>))]
        [DynamicDependency(Constructors, typeof(ObservableCollection<>))]
        [DynamicDependency(Constructors, typeof(LinkedList<>))]
        [DynamicDependency("AddLast", typeof(LinkedList<>)), DynamicDependency("Clear", typeof(LinkedList<>))]
        [DynamicDependency(Constructors, typeof(Queue<>))]
        [DynamicDependency("Enqueue", typeof(Queue<>)), DynamicDependency("Clear", typeof(Queue<>))]
        [DynamicDependency(Constructors, typeof(Stack<>))]
        [DynamicDependency("Push", typeof(Stack<>)), DynamicDependency("Clear", typeof(Stack<>))]
        [DynamicDependency(Constructors, typeof(HashSet<>))]
        [DynamicDependency("Add", typeof(HashSet<>)), DynamicDependency("Clear", typeof(HashSet<>))]
        [DynamicDependency("Contains", typeof(HashSet<>)), DynamicDependency("Comparer", typeof(HashSet<>))]
        [DynamicDependency(Constructors, typeof(SortedSet<>))]
        [DynamicDependency("Add", typeof(SortedSet<>)), DynamicDependency("Clear", typeof(SortedSet<>))]
        [DynamicDependency("Contains", typeof(SortedSet<>)), DynamicDependency("Comparer", typeof(SortedSet<>))]
        [DynamicDependency(Constructors, typeof(Dictionary<,>))]
        [DynamicDependency("Comparer", typeof(Dictionary<,>))]
        [DynamicDependency(Constructors, typeof(SortedDictionary<,>))]
        [DynamicDependency("Comparer", typeof(SortedDictionary<,>))]
        [DynamicDependency(Constructors, typeof(SortedList<,>))]
        [DynamicDependency("Comparer", typeof(SortedList<,>))]
        [DynamicDependency(Fields, typeof(KeyValuePair<,>))]
        [DynamicDependency(Fields, typeof(ValueTuple<>)), DynamicDependency(Fields, typeof(Tuple<>))]
        [DynamicDependency(Fields, typeof(ValueTuple<,>)), DynamicDependency(Fields, typeof(Tuple<,>))]
        [DynamicDependency(Fields, typeof(ValueTuple<,,>)), DynamicDependency(Fields, typeof(Tuple<,,>))]
        [DynamicDependency(Fields, typeof(ValueTuple<,,,>)), DynamicDependency(Fields, typeof(Tuple<,,,>))]
        [DynamicDependency(Fields, typeof(ValueTuple<,,,,>)), DynamicDependency(Fields, typeof(Tuple<,,,,>))]
        [DynamicDependency(Fields, typeof(ValueTuple<,,,,,>)), DynamicDependency(Fields, typeof(Tuple<,,,,,>))]
        [DynamicDependency(Fields, typeof(ValueTuple<,,,,,,>)), DynamicDependency(Fields, typeof(Tuple<,,,,,,>))]
        [DynamicDependency(Fields, typeof(ValueTuple<,,,,,,,>)), DynamicDependency(Fields, typeof(Tuple<,,,,,,,>))]
        [DynamicDependency(Fields, typeof(Vector2)), DynamicDependency(Fields, typeof(Vector3))]
        [DynamicDependency(Fields, typeof(Vector4)), DynamicDependency(Fields, typeof(Quaternion))]
        [DynamicDependency(Fields, typeof(Plane)), DynamicDependency(Fields, typeof(Matrix4x4))]
        [DynamicDependency(Fields, typeof(AliasId))]
        [DynamicDependency(Fields | Constructors, typeof(AliveCondition)), DynamicDependency(Fields | Constructors, typeof(GoneCondition))]
        public static void KeepFrameworkMembers()
        {
        }

        /// <summary>Does nothing at run time. These are the steps through the framework that a member's path commonly takes.</summary>
        [DynamicDependency("Length", typeof(string)), DynamicDependency("Length", typeof(Array))]
        [DynamicDependency("Count", typeof(List<>)), DynamicDependency("Count", typeof(Dictionary<,>))]
        [DynamicDependency("Count", typeof(HashSet<>)), DynamicDependency("Count", typeof(Queue<>))]
        [DynamicDependency("Count", typeof(Stack<>)), DynamicDependency("Count", typeof(ICollection<>))]
        [DynamicDependency("Count", typeof(IReadOnlyCollection<>))]
        [DynamicDependency("HasValue", typeof(Nullable<>)), DynamicDependency("Value", typeof(Nullable<>))]
        public static void KeepSteps()
        {
        }
    }
}
#endif
