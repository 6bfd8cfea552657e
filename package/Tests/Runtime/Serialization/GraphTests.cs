using System;
using System.Buffers;
using System.Collections.Generic;
using System.Linq;
using System.Runtime.ExceptionServices;
using System.Threading;
using NUnit.Framework;

namespace Tenon.Tests.Serialization
{
    public sealed class GraphTests
    {
        private const int Million = 1_000_000;

        [Test]
        public void Random_graphs_keep_their_values_sharing_and_cycles()
        {
            for (var seed = 0; seed < 150; seed++)
                Trip.Survives(RandomGraph.Create(seed, seed % 5 == 0 ? 150 : 8));
        }

        [Test]
        public void Random_graphs_load_whichever_member_is_removed([Values] Format format)
        {
            // Each object is stored where it is first met, which is now often in a member that the loading type lacks.
            for (var seed = 0; seed < 100; seed++)
            {
                var unit = RandomGraph.Create(seed, 60);
                var kept = new object[] { unit.effects, unit.anything, unit.friend?.friend, unit.friend?.byName };
                Same.Graph(kept, format.Change<Before, After>(new Before { removed = unit, kept = kept }).kept);
            }
        }

        [Test]
        public void Collections_can_hold_themselves()
        {
            var (array, list, map) = (new object[2], new List<object>(), new Dictionary<string, object>());
            (array[0], array[1], map["self"], map["list"]) = (array, map, map, list);
            list.Add(list);
            list.Add(array);
            Trip.Survives(array);
            Trip.Survives(list);
            Trip.Survives(map);
        }

        [Test]
        public void A_million_nodes_save_and_load_on_a_small_stack([Values] Format format) =>
            OnSmallStack(() => AssertList(format.RoundTrip(List(Million)), Million));

        [Test]
        public void A_million_nodes_clone_on_a_small_stack() => OnSmallStack(() => AssertList(Serializer.Clone(List(Million)), Million));

        [Test]
        public void A_long_list_needs_no_tracking_and_can_lie_in_a_removed_member([Values] Format format) => OnSmallStack(() =>
        {
            var head = List(50_000);
            AssertList(format.RoundTrip(head, Trip.Untracked), 50_000);
            AssertList((Node)format.Change<Before, After>(new Before { other = head, kept = new object[] { head } }).kept[0], 50_000);
        });

        [Test]
        public void Depth_through_any_kind_of_member_needs_little_stack() => OnSmallStack(() =>
        {
            var unit = new Unit();
            for (var i = 0; i < 3000; i++)
            {
                unit = (i / 100 % 6) switch
                {
                    0 => new Unit { squad = new[] { unit } },
                    1 => new Unit { grudges = new() { [unit] = Element.Ice } },
                    2 => new Unit { anything = (1, (object)unit) },
                    3 => new Unit { effects = new() { new Chain { next = unit } } },
                    4 => new Unit { formation = new[,] { { unit } } },
                    _ => new Unit { feud = (unit, 0) },
                };
            }

            Trip.Survives(unit);
        });

        [Test]
        public void Without_tracking_a_shared_object_is_stored_twice([Values] Format format)
        {
            var burn = new Burn { damage = 3 };
            var copy = format.RoundTrip(new[] { burn, burn }, Trip.Untracked);
            Assert.That(copy[0], Is.Not.SameAs(copy[1]));
            Assert.That(copy[1].damage, Is.EqualTo(3));
        }

        [TestCase(1)]
        [TestCase(7)]
        [TestCase(24)]
        [TestCase(1001)]
        public void Without_tracking_a_cycle_is_an_error(int length)
        {
            var head = List(length);
            var last = head;
            while (last.next is not null)
                last = last.next;
            last.next = head;
            Trip.Fails(() => Serializer.ToBytes(head, Trip.Untracked), "cycle", "TrackReferences");
            Trip.Fails(() => Serializer.ToJson(head, Trip.Untracked), "cycle", "TrackReferences");
        }

        [Test]
        public void Writing_into_a_reused_buffer_allocates_nothing([Values] Format format)
        {
            var unit = new Unit { name = "é", level = 1, traits = Traits.Flying | Traits.Undead, weight = 0.1, portrait = new byte[9] };
            (unit.friend, unit.squad, unit.anything, unit.formation) = (unit, new[] { unit }, List(100), new Unit[1, 1]);
            (unit.effects, unit.byName) = (new() { new Burn(), new Point() }, new() { ["a"] = unit });
            (unit.grudges, unit.immunities, unit.orders) = (new() { [unit] = Element.Ice }, new() { Element.Ice }, new(unit.squad));
            var buffer = new ArrayBufferWriter<byte>();
            long allocated = -1;
            for (var i = 0; i < 3; i++)
            {
                buffer.Clear();
                var before = GC.GetAllocatedBytesForCurrentThread();
                if (format == Format.Binary)
                    Serializer.ToBytes(unit, buffer);
                else
                    Serializer.ToJson(unit, buffer);
                allocated = GC.GetAllocatedBytesForCurrentThread() - before;
            }

            Assert.That(allocated, Is.Zero);
            Same.Graph(unit, format.Load<Unit>(buffer.WrittenSpan.ToArray()));
        }

        [Test]
        public void Threads_can_share_options_that_have_seen_no_type_yet()
        {
            var options = new SerializerOptions().Skip<Random>();
            var running = Enumerable.Range(0, 4).Select(number => Start(0, () =>
            {
                for (var seed = 0; seed < 20; seed++)
                {
                    var unit = RandomGraph.Create(seed, 10);
                    Same.Graph(unit, Serializer.Clone(((Format)(number % 2)).RoundTrip(unit, options), options));
                }
            })).ToList();
            running.ForEach(finish => finish());
        }

        internal static void OnSmallStack(Action action) => Start(256 * 1024, action)();

        /// <summary>Starts a thread, and returns what waits for it and throws its error.</summary>
        private static Action Start(int stack, Action action)
        {
            ExceptionDispatchInfo failure = null;
            var thread = new Thread(
                () =>
                {
                    try
                    {
                        action();
                    }
                    catch (Exception error)
                    {
                        failure = ExceptionDispatchInfo.Capture(error);
                    }
                },
                stack);
            thread.Start();
            return () =>
            {
                thread.Join();
                failure?.Throw();
            };
        }

        private static Node List(int length)
        {
            Node head = null;
            while (length > 0)
                head = new Node { value = --length, next = head };
            return head;
        }

        private static void AssertList(Node node, int length)
        {
            var count = 0;
            for (; node is not null && node.value == count; node = node.next)
                count++;
            Assert.That((count, node), Is.EqualTo((length, (Node)null)));
        }

        private sealed class Before
        {
            public Unit removed;
            public Node other;
            public object[] kept;
        }

        private sealed class After
        {
            public object[] kept;
            public Unit unused;
        }
    }
}
