using System;
using System.Collections;
using System.Collections.Generic;
using System.Linq;
using System.Reflection;

namespace Tenon.Serialization
{
    /// <summary>Reaches a collection through reflection and the untyped interfaces, where the runtime has no generic code for it.</summary>
    internal abstract class BoxedAccess<TItem> : CollectionAccess<TItem>
    {
        protected BoxedAccess(CollectionShape shape)
            : base(shape)
        {
        }

        private PropertyInfo Comparer => Shape.Type.GetProperty("Comparer") ?? throw Stripped("Comparer");

        public override object Create(int count, object? comparer)
        {
            if (Shape.Kind == CollectionKind.Array)
                return Array.CreateInstance(Shape.Arguments[0], count);
            var constructor = Shape.Type.GetConstructor(comparer is null ? Type.EmptyTypes : new[] { Comparer.PropertyType });
            return (constructor ?? throw Stripped("ctor")).Invoke(comparer is null ? null : new[] { comparer });
        }

        public override object? ComparerOf(object collection) =>
            Shape.IsKeyed && Comparer.GetValue(collection) is { } comparer and not IDefaultComparer && !IsDefault(comparer.GetType())
                ? comparer : null;

        public override int Count(object collection) =>
            collection is ICollection counted ? counted.Count : ((IEnumerable)collection).Cast<object>().Count();

        protected DataException Stripped(string member) => new(
            $"{TypeNames.Display(Shape.Type)}.{member} was stripped from the build. Mark the type that holds it with [TenonSerializable]");

        // The framework's default comparers derive from these classes, and its one other subclass wraps a delegate.
        private static bool IsDefault(Type type) => MemberRules.IsFramework(type) && type.Name != "ComparisonComparer`1"
            && MemberRules.Levels(type).Any(level => level.Name is "EqualityComparer`1" or "Comparer`1");
    }

    internal sealed class BoxedItems : BoxedAccess<object?>
    {
        private MethodInfo? _add;

        public BoxedItems(CollectionShape shape)
            : base(shape)
        {
        }

        public override void CopyTo(object collection, object?[] items)
        {
            var count = 0;
            foreach (var item in (IEnumerable)collection)
                items[count++] = item;
            if (Shape.Kind == CollectionKind.Stack)
                Array.Reverse(items, 0, count);
        }

        public override void Put(object collection, int index, object? item)
        {
            if (collection is Array array)
            {
                array.SetValue(item, Indexes(array, index));
            }
            else if (collection is IList list)
            {
                list.Add(item);
            }
            else
            {
                _add ??= Method(Shape.Kind switch
                {
                    CollectionKind.Queue => "Enqueue",
                    CollectionKind.Stack => "Push",
                    CollectionKind.LinkedList => "AddLast",
                    _ => "Add",
                }, Shape.Arguments);
                _add.Invoke(collection, new[] { item });
            }
        }

        public override bool HasKeyOf(object collection, object? item) =>
            (bool)Method("Contains", Shape.Arguments).Invoke(collection, new[] { item })!;

        public override void Clear(object collection)
        {
            if (collection is IList list and not Array)
                list.Clear();
            else if (collection is not Array)
                Method("Clear", Type.EmptyTypes).Invoke(collection, null);
        }

        private MethodInfo Method(string name, Type[] parameters) => Shape.Type.GetMethod(name, parameters) ?? throw Stripped(name);
    }

    internal sealed class BoxedPairs : BoxedAccess<KeyValuePair<object, object?>>
    {
        public BoxedPairs(CollectionShape shape)
            : base(shape)
        {
        }

        public override void CopyTo(object collection, KeyValuePair<object, object?>[] items)
        {
            var count = 0;
            for (var entries = ((IDictionary)collection).GetEnumerator(); entries.MoveNext();)
                items[count++] = new KeyValuePair<object, object?>(entries.Key, entries.Value);
        }

        public override void Put(object collection, int index, KeyValuePair<object, object?> item) =>
            ((IDictionary)collection)[item.Key] = item.Value;

        public override bool HasKeyOf(object collection, KeyValuePair<object, object?> item) =>
            ((IDictionary)collection).Contains(item.Key);

        public override void Clear(object collection) => ((IDictionary)collection).Clear();
    }
}
