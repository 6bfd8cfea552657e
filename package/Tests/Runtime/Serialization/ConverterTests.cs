using System;
using System.Collections.Generic;
using System.Globalization;
using System.Linq;
using System.Text;
using NUnit.Framework;

namespace Tenon.Tests.Serialization
{
    public sealed class ConverterTests
    {
        private static readonly SerializerOptions Options = new SerializerOptions()
            .AddConverter(
                new Converter<StringBuilder, string>(text => text.Length == 0 ? null : text.ToString(), text => new StringBuilder(text)))
            .AddConverter(new Converter<Hex, string>(hex => hex.ToString(), text => new Hex(int.Parse(text, NumberStyles.HexNumber, null))))
            .AddConverter(new Converter<Bag, List<object>>(bag => bag.Items, items => new Bag(items)));

        [Test]
        public void A_converter_gives_the_stored_form()
        {
            Assert.That(Serializer.ToJson(Holder.Of(new Hex(255)), Options), Is.EqualTo("{\"$tenon\":1,\"value\":\"ff\"}"));
            foreach (var copy in Copies(new Dictionary<Hex, Hex?> { [new Hex(1)] = new Hex(2), [new Hex(3)] = null }))
                Assert.That((copy[new Hex(1)].ToString(), copy[new Hex(3)]), Is.EqualTo(("2", (Hex?)null)));
        }

        [Test]
        public void Converted_objects_keep_their_identity_and_may_be_stored_as_null()
        {
            var (text, empty) = (new StringBuilder("a"), new StringBuilder());
            foreach (var copy in Copies(new[] { text, text, null, empty, empty }))
            {
                Assert.That(copy.Select(item => item?.ToString()), Is.EqualTo(new[] { "a", "a", null, "", "" }));
                Assert.That((copy[0] == copy[1], copy[0] == text, copy[3] == copy[4]), Is.EqualTo((true, false, true)));
            }
        }

        [Test]
        public void The_stored_form_may_be_shared_and_is_complete_however_deep()
        {
            Node deep = null;
            for (var i = 0; i < 100; i++)
                deep = new Node { next = deep };
            var items = new List<object> { deep };
            var bag = new Bag(items);
            foreach (var copy in Copies((bag, items, bag, (object)bag)))
            {
                Assert.That(copy.Item1.DepthWhenMade, Is.EqualTo(100));
                Assert.That(
                    (copy.Item1.Items == copy.items, copy.Item1 == copy.Item3, copy.Item1 == copy.Item4), Is.EqualTo((true, true, true)));
            }
        }

        [Test]
        public void A_cycle_through_a_converter_is_refused_when_saving([Values] Format format)
        {
            foreach (var distance in new[] { 0, 60 })
            {
                var bag = new Bag(new List<object>());
                object link = bag;
                for (var i = 0; i < distance; i++)
                    link = new List<object> { link };
                bag.Items.Add(link);
                Trip.Fails(() => format.Save(bag, Options), "cycle");
                Trip.Fails(() => Serializer.Clone(bag, Options), "cycle");
            }
        }

        [Test]
        public void Converters_nest_as_deep_as_can_be_loaded_and_no_deeper([Values] Format format) => GraphTests.OnSmallStack(() =>
        {
            var (bag, depth) = (new Bag(new List<object>()), 0);
            Trip.Fails(
                () =>
                {
                    for (; depth < 1000; depth++)
                    {
                        var bytes = format.Save(bag = new Bag(new List<object> { bag }), Options);
                        Assert.DoesNotThrow(() => format.Load<Bag>(bytes, Options));
                    }
                },
                "nested too deeply");
            Assert.That(depth, Is.GreaterThanOrEqualTo(30));
        });

        [Test]
        public void A_converter_can_serve_the_whole_process([Values] Format format)
        {
            Serializer.AddConverter(new Converter<Everywhere, int>(_ => 7, _ => new Everywhere()));
            Assert.That(format.Change<Everywhere[], int[]>(new Everywhere[1]), Is.EqualTo(new[] { 7 }));
            Assert.Throws<ArgumentException>(() => Serializer.AddConverter(new Converter<int, long>(value => value, value => (int)value)));
        }

        [Test]
        public void A_converter_to_its_own_type_is_an_error([Values] Format format)
        {
            var options = new SerializerOptions().AddConverter(new Converter<Hex, Hex>(hex => hex, hex => hex));
            Trip.Fails(() => format.Save(default(Hex), options), "nested more than");
        }

        private static T[] Copies<T>(T value) =>
            new[] { Format.Binary.RoundTrip(value, Options), Format.Json.RoundTrip(value, Options), Serializer.Clone(value, Options) };

        private sealed class Converter<T, TStored> : ValueConverter<T, TStored>
        {
            private readonly Func<T, TStored> _to;
            private readonly Func<TStored, T> _from;

            public Converter(Func<T, TStored> to, Func<TStored, T> from) => (_to, _from) = (to, from);

            public override TStored ToStored(T value) => _to(value);

            public override T FromStored(TStored stored) => _from(stored);
        }

        private readonly struct Hex
        {
            private readonly int _value;

            public Hex(int value) => _value = value;

            public override string ToString() => _value.ToString("x", CultureInfo.InvariantCulture);
        }

        private struct Everywhere
        {
        }

        private sealed class Bag
        {
            public Bag(List<object> items)
            {
                Items = items;
                for (var node = items.FirstOrDefault() as Node; node is not null; node = node.next)
                    DepthWhenMade++;
            }

            public List<object> Items { get; }

            public int DepthWhenMade { get; }
        }
    }
}
