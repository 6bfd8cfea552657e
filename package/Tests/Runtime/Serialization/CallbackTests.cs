using System;
using System.Collections.Generic;
using System.Linq;
using System.Runtime.Serialization;
using NUnit.Framework;

namespace Tenon.Tests.Serialization
{
    public sealed partial class CallbackTests
    {
        [Test]
        public void Callbacks_run_once_each_and_the_base_class_goes_first([Values] Format format)
        {
            var original = new Derived();
            var copy = format.RoundTrip(new[] { original, original })[0];
            Assert.That(original.log, Is.EqualTo("saving saved "));
            Assert.That(copy.log, Is.EqualTo("loading(0) base derived(1) "));
        }

        [Test]
        public void A_clone_runs_the_same_callbacks()
        {
            var original = new Derived();
            Assert.That(Serializer.Clone(original).log, Is.EqualTo("loading(0) base derived(1) "));
            Assert.That(original.log, Is.EqualTo("saving saved "));
        }

        [Test]
        public void After_loading_a_callback_finds_its_children_finished_however_deep_they_lie()
        {
            Counting head = null;
            for (var i = 0; i < 200; i++)
                head = new Counting { children = head is null ? new() : new() { [head] = 0 } };
            foreach (var copy in Trip.Copies(head))
                Assert.That(copy.depth, Is.EqualTo(200));
        }

        [Test]
        public void A_struct_keeps_what_its_callback_writes()
        {
            foreach (var copy in Trip.Copies(new List<Summed> { new() { items = new[] { 1, 2 } } }))
                Assert.That(copy[0].sum, Is.EqualTo(3));
        }

        [Test]
        public void A_callback_may_itself_use_the_serializer()
        {
            foreach (var copy in Trip.Copies(new[] { new Nesting { inner = new Burn { damage = 8 } } }))
                Assert.That(copy[0].inner.damage, Is.EqualTo(8));
        }

        [Test]
        public void What_a_callback_throws_is_the_inner_exception([Values] Format format)
        {
            var error = Trip.Fails(() => format.RoundTrip(new Throwing()), "out of mana");
            Assert.That(error.InnerException, Is.TypeOf<InvalidOperationException>());
            Trip.Survives(new Burn());
        }

        [Test]
        public void A_callback_with_the_wrong_signature_is_an_error([Values] Format format) =>
            Trip.Fails(() => format.Save(new Misdeclared()), "Misdeclared.Loaded");

        [TenonSerializable]
        private partial class Base
        {
            [DontSerialize] public string log = "";
            public int saves;

            [OnSerializing]
            public void Saving() => (log, saves) = (log + "saving ", saves + 1);

            [OnSerialized]
            public void Saved(StreamingContext context) => log += "saved ";

            [OnDeserializing]
            public void Loading() => log += $"loading({saves}) ";

            [OnDeserialized]
            public void BaseLoaded() => log += "base ";
        }

        [TenonSerializable]
        private sealed partial class Derived : Base
        {
            [OnDeserialized]
            public void Loaded(StreamingContext context) => log += $"derived({saves}) ";
        }

        private sealed class Counting
        {
            public Dictionary<Counting, int> children;
            [DontSerialize] public int depth;

            [OnDeserialized]
            public void Loaded() => depth = 1 + children.Keys.Sum(child => child.depth);
        }

        [TenonSerializable]
        private partial struct Summed
        {
            public int[] items;
            [DontSerialize] public int sum;

            [OnDeserialized]
            public void Loaded() => sum = items.Sum();
        }

        private sealed class Nesting
        {
            public byte[] bytes;
            public string json;
            [DontSerialize] public Burn inner;

            [OnSerializing]
            public void Saving() => (bytes, json) = (Serializer.ToBytes(inner), Serializer.ToJson(inner));

            [OnDeserialized]
            public void Loaded() =>
                inner = new Burn { damage = (Serializer.FromBytes<Burn>(bytes).damage + Serializer.FromJson<Burn>(json).damage) / 2 };
        }

        private sealed class Throwing
        {
            public string reason = "out of mana";

            [OnDeserialized]
            public void Loaded() => throw new InvalidOperationException(reason);
        }

        private sealed class Misdeclared
        {
            public int value;

            [OnDeserialized]
            public int Loaded() => value;
        }
    }
}
