using System;
using System.Collections;
using System.Collections.Generic;
using System.Globalization;
using System.Linq;
using System.Reflection;
using System.Runtime.CompilerServices;
using NUnit.Framework;

namespace Tenon.Tests.Serialization
{
    /// <summary>Compares two graphs field by field, with none of the serializer's code.</summary>
    internal static class Same
    {
        private const BindingFlags Own = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

        /// <summary>Asserts equal types and values, the same sharing, and no object in common.</summary>
        public static void Graph(object expected, object actual)
        {
            var forward = new Dictionary<object, object>(new Identity());
            var taken = new HashSet<object>(new Identity());
            var pending = new Stack<(object Expected, object Actual, string Where)>();
            pending.Push((expected, actual, "root"));
            while (pending.Count > 0)
            {
                var (one, other, where) = pending.Pop();
                Require(one?.GetType() == other?.GetType(), where, $"{one?.GetType()} became {other?.GetType()}");
                if (Exact(one) is { } text)
                {
                    Require(text == Exact(other), where, $"{text} became {Exact(other)}");
                    continue;
                }

                // An empty array has no identity in a save.
                if (!one.GetType().IsValueType && one is not Array { Length: 0 })
                {
                    var isNew = forward.TryAdd(one, other);
                    Require(one != other && forward[one] == other && (!isNew || taken.Add(other)), where, "sharing differs");
                    if (!isNew)
                        continue;
                }

                var (parts, others) = (Parts(one).ToList(), Parts(other).ToList());
                Require(parts.Count == others.Count, where, $"{parts.Count} parts became {others.Count}");
                for (var i = 0; i < parts.Count; i++)
                    pending.Push((parts[i].Value, others[i].Value, parts[i].Name));
            }
        }

        private static void Require(bool holds, string where, string what)
        {
            if (!holds)
                Assert.Fail($"At {where}: {what}.");
        }

        private static string Exact(object value) => value switch
        {
            null => "null",
            float number =>
                float.IsNaN(number) ? "NaN" : BitConverter.SingleToInt32Bits(number).ToString("x", CultureInfo.InvariantCulture),
            double number =>
                double.IsNaN(number) ? "NaN" : BitConverter.DoubleToInt64Bits(number).ToString("x", CultureInfo.InvariantCulture),
            DateTime or DateTimeOffset => ((IFormattable)value).ToString("O", CultureInfo.InvariantCulture),
            IConvertible or Guid or TimeSpan or Type or Uri or Version => Convert.ToString(value, CultureInfo.InvariantCulture),
            _ => null,
        };

        private static IEnumerable<(string Name, object Value)> Parts(object value)
        {
            var type = value.GetType();
            for (var dimension = 0; value is Array array && dimension < array.Rank; dimension++)
                yield return ("length", array.GetLength(dimension));
            foreach (var item in value as IEnumerable ?? Array.Empty<object>())
                yield return (type.Name + " item", item);
            for (var level = type; level is not null; level = level.BaseType)
            {
                if (value is IEnumerable && level.Assembly != typeof(Same).Assembly)
                    continue;
                foreach (var field in level.GetFields(Own))
                    yield return ($"{level.Name}.{field.Name}", field.GetValue(value));
            }
        }

        private sealed class Identity : IEqualityComparer<object>
        {
            public new bool Equals(object x, object y) => x == y;

            public int GetHashCode(object obj) => RuntimeHelpers.GetHashCode(obj);
        }
    }
}
