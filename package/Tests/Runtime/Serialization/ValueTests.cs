using System;
using System.Collections.Generic;
using System.Globalization;
using System.Linq;
using NUnit.Framework;

namespace Tenon.Tests.Serialization
{
    public sealed class ValueTests
    {
        private enum Tiny : sbyte
        {
            Least = sbyte.MinValue,
        }

        private enum Wide : uint
        {
            Most = uint.MaxValue,
        }

        [Test]
        public void Integers_keep_their_extremes()
        {
            Each(sbyte.MinValue, sbyte.MaxValue);
            Each(byte.MinValue, byte.MaxValue);
            Each(short.MinValue, short.MaxValue);
            Each(ushort.MinValue, ushort.MaxValue);
            Each(int.MinValue, -1, 0, 63, 64, 8191, 8192, 1 << 20, 1 << 21, int.MaxValue);
            Each(uint.MinValue, uint.MaxValue);
            Each(long.MinValue, long.MaxValue);
            Each(ulong.MinValue, ulong.MaxValue);
            Each(true, false);
        }

        [Test]
        public void Fractions_keep_every_bit()
        {
            var (minusZero, dice) = (BitConverter.Int64BitsToDouble(long.MinValue), new Dice(1));
            Each(
                0.1f,
                (float)minusZero,
                float.Epsilon,
                float.MaxValue,
                float.MinValue,
                float.NaN,
                float.PositiveInfinity,
                float.NegativeInfinity);
            Each(
                0.1,
                minusZero,
                double.Epsilon,
                double.MaxValue,
                double.MinValue,
                double.NaN,
                double.PositiveInfinity,
                double.NegativeInfinity);
            Each(decimal.MinValue, decimal.MaxValue, 1.50m, 0.0000000000000000000000000001m, -0.5m);
            Trip.Survives(Enumerable.Range(0, 5000).Select(_ => BitConverter.Int32BitsToSingle((int)dice.Bits())).ToArray());
            Trip.Survives(Enumerable.Range(0, 5000).Select(_ => BitConverter.Int64BitsToDouble((long)dice.Bits())).ToArray());
        }

        [Test]
        public void Text_keeps_every_character()
        {
            Each('a', '\0', '"', 'é', '\uD800', '\uFFFF');
            Each(
                null,
                "",
                "plain",
                "\"\\/\b\f\n\r\t\u001F\u007F",
                "é剣\U0001F5E1",
                "half \uDC00 \uD800",
                new string('x', 63),
                new string('x', 64));
            Each(new string('剣', 50_000));
        }

        [Test]
        public void Dates_ids_and_types_survive()
        {
            var moment = new DateTime(2024, 2, 29, 13, 45, 59).AddTicks(1234567);
            Each(
                DateTime.MinValue,
                DateTime.MaxValue,
                moment,
                DateTime.SpecifyKind(moment, DateTimeKind.Utc),
                DateTime.SpecifyKind(moment, DateTimeKind.Local));
            Each(DateTimeOffset.MinValue, DateTimeOffset.MaxValue, new DateTimeOffset(moment, TimeSpan.FromMinutes(-210)));
            Each(TimeSpan.MinValue, TimeSpan.MaxValue, TimeSpan.Zero, TimeSpan.FromMilliseconds(1500));
            Each(Guid.Empty, new Guid("0f8fad5b-d9cb-469f-a165-70867728950e"));
            Each(
                null,
                typeof(int),
                typeof(Burn),
                typeof(List<IEffect>[]).GetElementType().GetGenericTypeDefinition(),
                typeof(Dictionary<string, Burn[,]>));
            Each(new Uri("https://example.org/a%20b?c"), new Uri("saves/1", UriKind.Relative), null);
            Each(new Version(1, 2), new Version(1, 2, 3, 4));
        }

        [Test]
        public void Enums_nullables_and_tuples_survive_with_or_without_generic_code()
        {
            Each(Element.Fire, Element.Storm, (Element)99);
            Each(Traits.None, Traits.Flying | Traits.Ancient, Traits.Undead | (Traits)8, (Traits)ulong.MaxValue);
            Each(Tiny.Least, (Tiny)(-1));
            Each(Wide.Most, (Wide)(uint.MaxValue - 1));
            Each<int?>(null, 5);
            Each<Element?>(null, Element.Ice);
            Each<Point?>(null, new Point { x = 1 });
            Each((1, "two", Element.Ice, (4.5f, new Burn())));
            Each((1, 2, 3, 4, 5, 6, 7, 8, 9));
            Each(Tuple.Create(1, "two"), null);
            Each(new KeyValuePair<Element, Point>(Element.Ice, new Point { y = 2 }));
        }

        [Test]
        public void An_object_member_keeps_the_exact_type()
        {
            Each<object>(
                null, new object(), 1, 1L, (byte)1, 1f, 1.0, 1.5, double.NaN, 1m, 'c', "text", "null", true, Guid.Empty, TimeSpan.Zero,
                typeof(Burn),
                new Point { x = 3 }, new[] { 1, 2 }, new List<string> { "a" }, new List<object> { 1, "b" }, (1, "a"),
                new Uri("a", UriKind.Relative),
                new Dictionary<string, object> { ["$type"] = "burn" }, new Dictionary<int, Burn> { [1] = new() });
            Each<IComparable>("text", 5, true);
        }

        [TestCase("de-DE")]
        [TestCase("tr-TR")]
        [TestCase("sv-SE")]
        [TestCase("fr-FR")]
        public void Output_is_the_same_in_every_culture(string name)
        {
            var value = (-1.5f, -2.5, -3.5m, double.NaN, float.NegativeInfinity, new DateTime(2024, 1, 2), Element.Ice,
                new Dictionary<int, TimeSpan> { [-1] = TimeSpan.FromSeconds(-1.5) });
            var (json, bytes, before) = (Serializer.ToJson(value), Serializer.ToBytes(value), CultureInfo.CurrentCulture);
            try
            {
                CultureInfo.CurrentCulture = new CultureInfo(name);
                Assert.That(1.5.ToString(CultureInfo.CurrentCulture), Is.Not.EqualTo("1.5"));
                Assert.That(Serializer.ToJson(value, Trip.Reflection()), Is.EqualTo(json));
                Assert.That(Serializer.ToBytes(value, Trip.Reflection()), Is.EqualTo(bytes));
                Trip.Survives(value);
                Assert.That(Serializer.FromJson<Unit>("{\"IMMUNITIES\":[\"ICE\"]}").immunities, Is.EqualTo(new[] { Element.Ice }));
            }
            finally
            {
                CultureInfo.CurrentCulture = before;
            }
        }

        [TestCase(0.1, "0.1")]
        [TestCase(100.0, "100")]
        [TestCase(1e20, "100000000000000000000")]
        [TestCase(1e21, "1e21")]
        [TestCase(-1.25e-7, "-1.25e-7")]
        [TestCase(0.000001, "0.000001")]
        [TestCase(5e-324, "5e-324")]
        [TestCase(0.30000000000000004, "0.30000000000000004")]
        public void A_double_is_written_in_its_shortest_form(double value, string text) =>
            Assert.That(Serializer.ToJson(value), Is.EqualTo("{\"$tenon\":1,\"$root\":" + text + "}"));

        /// <summary>Each value as the root, as a member and as an item.</summary>
        private static void Each<T>(params T[] values)
        {
            foreach (var value in values)
            {
                Trip.Survives(value);
                Trip.Survives(Holder.Of(value));
            }

            Trip.Survives(values);
        }
    }
}
