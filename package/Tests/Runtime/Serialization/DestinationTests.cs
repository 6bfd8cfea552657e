using System;
using System.Collections.Generic;
using System.IO;
using NUnit.Framework;

namespace Tenon.Tests.Serialization
{
    /// <summary>Streams, and loading into objects that exist already.</summary>
    public sealed class DestinationTests
    {
        [Test]
        public void A_stream_can_hold_several_binary_saves_and_give_a_byte_at_a_time()
        {
            var unit = new Unit { portrait = new byte[20_000] };
            using var stream = new Trickle();
            Serializer.ToBytes(unit, stream);
            Serializer.ToBytes("second", stream);
            stream.Position = 0;
            Same.Graph(unit, Serializer.FromBytes<Unit>(stream));
            Assert.That(Serializer.FromBytes<string>(stream), Is.EqualTo("second"));
            Trip.Fails(() => Serializer.FromBytes<string>(stream), "empty");
        }

        [Test]
        public void Json_goes_through_a_stream()
        {
            var unit = RandomGraph.Create(3, 10);
            using var stream = new Trickle();
            Serializer.ToJson(unit, stream);
            stream.Position = 0;
            Same.Graph(unit, Serializer.FromJson<Unit>(stream));
        }

        [Test]
        public void A_failed_save_writes_nothing()
        {
            using var stream = new MemoryStream();
            Trip.Fails(() => Serializer.ToBytes(new object[] { 1, new Random() }, stream), "Random");
            Trip.Fails(() => Serializer.ToJson(new object[] { 1, new Random() }, stream), "Random");
            Assert.That(stream.Length, Is.Zero);
        }

        [Test]
        public void Loading_into_an_object_keeps_its_identity_and_its_other_members([Values] Format format)
        {
            var saved = new Node { value = 5 };
            saved.next = new Node { next = saved };
            var target = new Larger { extra = 9 };
            format.LoadInto<Node>(format.Save(saved), target);
            Assert.That((target.value, target.extra), Is.EqualTo((5, 9)));
            Assert.That(target.next.next, Is.SameAs(target));
        }

        [Test]
        public void Loading_into_a_collection_replaces_its_items([Values] Format format)
        {
            var (list, array) = (new List<int> { 9 }, new int[2]);
            var map = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase) { ["old"] = 1 };
            format.LoadInto(format.Save(new[] { 1, 2 }), list);
            format.LoadInto(format.Save(list), array);
            format.LoadInto(format.Save(new Dictionary<string, int> { ["new"] = 2 }), map);
            Assert.That(array, Is.EqualTo(new[] { 1, 2 }));
            Assert.That((list.Count, map.Count, map["NEW"]), Is.EqualTo((2, 1, 2)));
            Trip.Fails(() => format.LoadInto(format.Save(new int[3]), array), "another size");
        }

        [Test]
        public void A_failed_load_leaves_the_existing_object_as_it_was([Values] Format format)
        {
            var (pair, list) = (new Pair<int> { first = 1, second = 2 }, new List<byte> { 7 });
            Trip.Fails(() => format.LoadInto(format.Save(new Pair<string> { first = 8, second = "x" }), pair), "second");
            Trip.Fails(() => format.LoadInto(format.Save(new[] { 1, 999 }), list), "999");
            Trip.Fails(() => format.LoadInto(format.Save<Node>(null), pair), "no object");
            Trip.Fails(() => format.LoadInto(format.Save<IEffect>(new Burn()), pair), "'burn'");
            Assert.That((pair.first, pair.second), Is.EqualTo((1, 2)));
            Assert.That(list, Is.EqualTo(new byte[] { 7 }));
        }

        private sealed class Larger : Node
        {
            public int extra;
        }

        private sealed class Pair<T>
        {
            public int first;
            public T second;
        }

        private sealed class Trickle : MemoryStream
        {
            public override bool CanSeek => false;

            public override int Read(byte[] buffer, int offset, int count) => base.Read(buffer, offset, Math.Min(count, 1));
        }
    }
}
