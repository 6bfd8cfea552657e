using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using NUnit.Framework;
using Tenon.Serialization;

namespace Tenon.Tests.Serialization
{
    public sealed class UntrustedInputTests
    {
        [Test]
        public void A_file_cannot_create_a_type_that_the_program_has_not_made_known([Values] Format format)
        {
            var (alone, inList) = (format.Save<object>(new Watched()), format.Save<object>(new List<Watched> { new() }));
            var before = Watched.Created;
            Trip.Fails(() => format.Load<object>(alone), "Watched", "unknown");
            Trip.Fails(() => format.Load<object>(inList), "Watched", "unknown");
            Trip.Fails(() => format.RoundTrip(typeof(Watched)), "Watched", "unknown");
            Assert.That(Watched.Created, Is.EqualTo(before));
        }

        [Test]
        public void A_file_cannot_create_a_known_type_where_it_is_not_allowed([Values] Format format)
        {
            var bytes = format.Save(Holder.Of<object>(new KnownWatched()));
            var before = Watched.Created;
            Trip.Fails(() => format.Load<Holder<IEffect>>(bytes), "KnownWatched", "where a Tenon.Tests.Serialization.IEffect is declared");
            Trip.Fails(() => Serializer.FromJson<HashSet<int>>("{\"$comparer\":\"watched\",\"$value\":[]}"), "not a comparer");
            Assert.That(Watched.Created, Is.EqualTo(before));
        }

        [TestCase("System.IO.FileInfo")]
        [TestCase("System.Text.StringBuilder, mscorlib")]
        [TestCase("Plugin.Payload, Plugin, Version=1.0.0.0")]
        [TestCase("List<System.Text.StringBuilder>")]
        public void A_name_in_a_file_is_never_given_to_the_loader(string name)
        {
            var asked = new List<string>();
            System.Reflection.Assembly Note(object sender, ResolveEventArgs request)
            {
                asked.Add(request.Name);
                return null;
            }

            AppDomain.CurrentDomain.AssemblyResolve += Note;
            try
            {
                Trip.Fails(() => Serializer.FromJson<object>($"{{\"$type\":\"{name}\"}}"), "unknown");
            }
            finally
            {
                AppDomain.CurrentDomain.AssemblyResolve -= Note;
            }

            Assert.That(asked.Where(request => request.Contains("Plugin")), Is.Empty);
        }

        [Test]
        public void Every_truncation_is_an_error_with_a_position([Values] Format format)
        {
            var bytes = format.Save(RandomGraph.Create(7, 4));
            for (var length = 0; length < bytes.Length; length++)
            {
                Trip.Fails(
                    () => format.Load<Unit>(bytes.AsSpan(0, length).ToArray()),
                    format == Format.Binary ? $"at byte {length}" : "line 1, column");
            }
        }

        [Test]
        public void Every_flipped_bit_in_a_binary_save_is_an_error()
        {
            var bytes = Serializer.ToBytes(new Node { value = 1000, next = new Node() });
            for (var bit = 0; bit < bytes.Length * 8; bit++)
            {
                bytes[bit / 8] ^= (byte)(1 << (bit % 8));
                Trip.Fails(() => Serializer.FromBytes<Node>(bytes), "at byte");
                bytes[bit / 8] ^= (byte)(1 << (bit % 8));
            }
        }

        [Test]
        public void Mutated_saves_load_or_fail_cleanly([Values] Format format)
        {
            var loaded = Enumerable.Range(0, 32).Sum(seed => Fuzzer.Run(format, seed, 100));
            Assert.That(loaded, Is.InRange(300, 8000), "The mutations should reach past the first checks, and break most saves.");
        }

        [Test]
        public void Nested_collections_cannot_each_claim_the_whole_input()
        {
            // The arrays hold one array each, but twenty of them claim as many items as there are bytes left.
            object nested = new byte[1 << 20];
            for (var i = 0; i < 20; i++)
                nested = new[] { nested, null, null };
            var bytes = Serializer.ToBytes(nested);
            for (var i = 0; i < 20; i++)
                new byte[] { 8, 0x80, 0x80, 0x40 }.CopyTo(bytes, BinaryFormat.HeaderLength + (4 * i));
            BinaryFormat.Seal(bytes);
            Serializer.FromBytes<object>(Serializer.ToBytes<object>(new object[1]));
            Assert.That(
                Allocated(() => Trip.Fails(() => Serializer.FromBytes<object>(bytes), "count is larger")), Is.LessThan(bytes.Length * 16));
        }

        [Test]
        public void A_stream_that_claims_to_be_huge_costs_only_what_it_holds()
        {
            var bytes = Serializer.ToBytes(1);
            bytes[BinaryFormat.LengthAt + 3] = 0x70;
            Assert.That(
                Allocated(() => Trip.Fails(() => Serializer.FromBytes<int>(new MemoryStream(bytes)), "cut short")), Is.LessThan(1 << 20));
        }

        [Test]
        public void An_empty_array_cannot_claim_huge_lengths() =>
            Trip.Fails(() => Serializer.FromJson<int[,,]>("{\"$lengths\":[2000000000,2000000000,0],\"$value\":[]}"), "too large");

        [TestCase("[", "]")]
        [TestCase("{\"a\":", "}")]
        [TestCase("{\"$type\":\"unit\",\"friend\":", "}")]
        public void Deep_json_loads_up_to_the_limit_and_is_then_refused(string open, string close) => GraphTests.OnSmallStack(() =>
        {
            string Nested(int depth) =>
                string.Concat(Enumerable.Repeat(open, depth)) + "null" + string.Concat(Enumerable.Repeat(close, depth));
            Assert.That(Serializer.FromJson<object>(Nested(127), Trip.Reflection()), Is.Not.Null);
            Trip.Fails(() => Serializer.FromJson<object>(Nested(128)), "nested more than 128");
            Trip.Fails(() => Serializer.FromJson<object>(Nested(100_000)), "nested more than");
            Trip.Fails(() => Serializer.FromJson<Burn>("{\"unknown\":" + Nested(100_000) + "}"), "nested more than 512");
        });

        [Test]
        public void A_deeply_generic_name_is_unknown()
        {
            var name = string.Concat(Enumerable.Repeat("List<", 200)) + "int" + new string('>', 200);
            var error = Trip.Fails(() => Serializer.FromJson<object>($"{{\"$type\":\"{name}\",\"$value\":[]}}"), "unknown");
            Assert.That(error.Message.Length, Is.LessThan(500));
        }

        private static long Allocated(Action action)
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            action();
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        private class Watched
        {
            public Watched() => Created++;

            public static int Created { get; private set; }
        }

        [StableId("watched")]
        private sealed class KnownWatched : Watched
        {
        }
    }
}
