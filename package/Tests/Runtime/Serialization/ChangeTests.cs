using System;
using System.Collections.Generic;
using System.Linq;
using NUnit.Framework;

namespace Tenon.Tests.Serialization
{
    /// <summary>Data written by one version of a type and read by another.</summary>
    public sealed partial class ChangeTests
    {
        private enum OldRank
        {
            Private,
            Captain,
            Major,
        }

        private enum NewRank : byte
        {
            Recruit,
            [FormerName("Captain")] Commander = 7,
            Private,
        }

        [Flags]
        private enum TurnedTraits
        {
            Flying = 1,
            Swimming = 4,
            Undead = 8,
        }

        [Flags]
        private enum NewTraits
        {
            Undead = 1,
            Swimming = 2,
            Flying = 4,
        }

        [Test]
        public void Members_can_be_added_removed_reordered_and_renamed([Values] Format format)
        {
            var skipped = new List<SkippedData>();
            var old = new OldHero { name = "Ada", hp = 7, removed = new Unit { name = "x" }, home = new Point { x = 1, y = 2 } };
            var hero = format.Change<OldHero, NewHero>(old, new SerializerOptions { OnUnknownMember = skipped.Add });
            Assert.That((hero.name, hero.Health, hero.added), Is.EqualTo(("Ada", 7L, 42)));
            Assert.That((hero.home.x, hero.home.y, hero.home.z), Is.EqualTo((1.0, 2.0, 0.0)));
            Assert.That(skipped.Select(data => (data.Name, data.DeclaredType)), Is.EqualTo(new[] { ("removed", typeof(NewHero)) }));
        }

        [Test]
        public void Members_can_be_widened([Values] Format format)
        {
            Assert.That(Changed<byte, long>(format, 200), Is.EqualTo(200));
            Assert.That(Changed<int, float>(format, -3), Is.EqualTo(-3f));
            Assert.That(Changed<float, double>(format, 0.5f), Is.EqualTo(0.5));
            Assert.That(Changed<ulong, decimal>(format, ulong.MaxValue), Is.EqualTo((decimal)ulong.MaxValue));
            Assert.That(Changed<int, long?>(format, 4), Is.EqualTo(4));
            Assert.That(Changed<int?, long?>(format, null), Is.Null);
            Assert.That(Changed<char, string>(format, 'c'), Is.EqualTo("c"));
            Assert.That(Changed<int, Element>(format, 1), Is.EqualTo(Element.Ice));
            Assert.That(Changed<Element, string>(format, Element.Ice), Is.EqualTo("Ice"));
            Assert.That(Changed<string, Element>(format, "Ice"), Is.EqualTo(Element.Ice));
            Assert.That(Changed<string, object>(format, "text"), Is.EqualTo("text"));
            Assert.That(Changed<DateTime, DateTimeOffset>(format, DateTime.UnixEpoch), Is.EqualTo(DateTimeOffset.UnixEpoch));
            Assert.That(Changed<int[], List<long>>(format, new[] { 1, 2 }), Is.EqualTo(new long[] { 1, 2 }));
            Assert.That(Changed<byte[], int[]>(format, new byte[] { 1, 255 }), Is.EqualTo(new[] { 1, 255 }));
            Assert.That(Changed<List<byte>, byte[]>(format, new() { 9 }), Is.EqualTo(new byte[] { 9 }));
            Assert.That(Changed<List<int>, HashSet<int>>(format, new() { 1, 1 }).Count, Is.EqualTo(1));
            Assert.That(Changed<Dictionary<int, int>, SortedList<long, double>>(format, new() { [1] = 2 })[1], Is.EqualTo(2.0));
        }

        [Test]
        public void A_struct_and_a_class_can_change_places([Values] Format format)
        {
            Assert.That(Changed<Point, PointClass>(format, new Point { y = 2 }).y, Is.EqualTo(2f));
            Assert.That(
                Changed<PointClass[], Point?[]>(format, new[] { new PointClass { y = 2 }, null }),
                Is.EqualTo(new Point?[] { new Point { y = 2 }, null }));
        }

        [Test]
        public void A_member_can_be_narrowed_while_its_value_fits([Values] Format format)
        {
            Assert.That(Changed<long, byte>(format, 255), Is.EqualTo(255));
            Assert.That(Changed<double, int>(format, 3.0), Is.EqualTo(3));
            Trip.Fails(() => Changed<long, byte>(format, 256), "256", "value");
            Trip.Fails(() => Changed<int, uint>(format, -1), "-1");
            Trip.Fails(() => Changed<double, int>(format, 3.5), "3.5");
            Trip.Fails(() => Changed<double, float>(format, 1e300), "float");
            Trip.Fails(() => Changed<int, NewRank>(format, 300), "300");
            Trip.Fails(() => Changed<int?, int>(format, null), "null");
        }

        [Test]
        public void A_member_that_no_longer_fits_is_an_error_that_names_it([Values] Format format)
        {
            Trip.Fails(() => Changed<string, int>(format, "many"), "value");
            Trip.Fails(() => Changed<List<int>, Burn>(format, new()), "Burn", "value");
            Trip.Fails(() => Changed<Burn, List<int>>(format, new()), "List<int>", "value");
        }

        [Test]
        public void Enum_values_keep_their_meaning_when_reordered_or_renamed([Values] Format format)
        {
            Assert.That(Changed<OldRank, NewRank>(format, OldRank.Private), Is.EqualTo(NewRank.Private));
            Assert.That(Changed<OldRank, NewRank>(format, OldRank.Captain), Is.EqualTo(NewRank.Commander));
            Assert.That(Changed<Traits, NewTraits>(format, Traits.Flying | Traits.Undead), Is.EqualTo(NewTraits.Flying | NewTraits.Undead));
            Trip.Fails(() => Changed<OldRank, NewRank>(format, OldRank.Major), "'Major'", "[FormerName]");
        }

        [Test]
        public void In_binary_a_member_can_become_its_base_class()
        {
            var loaded = Changed<Burn, IEffect>(Format.Binary, new Burn { damage = 2 });
            Assert.That(((Burn)loaded).damage, Is.EqualTo(2));
            Assert.That(Changed<Special, Node>(Format.Binary, new Special()), Is.TypeOf<Special>());
            Trip.Fails(() => Changed<Burn, IEffect>(Format.Json, new Burn()), "\"$type\"");
        }

        [Test]
        public void The_version_hook_reads_removed_and_changed_members([Values] Format format)
        {
            var friend = new Burn { damage = 5 };
            var old = new Version0 { fullName = "Ada Quill", level = "three", gift = friend, same = friend, scores = new() { 1, 2 } };
            var loaded = format.Change<Version0, Version2>(old);
            Assert.That(
                (loaded.first, loaded.level, loaded.total, loaded.log),
                Is.EqualTo(("Ada", 5, 3, "from 0: fullName level gift same scores")));
            Assert.That(loaded.gifts[0], Is.SameAs(loaded.same));
            Assert.That(loaded.same.damage, Is.EqualTo(5));
            Assert.That(format.RoundTrip(loaded).log, Is.Null);
        }

        [Test]
        public void A_hook_that_reads_a_loaded_member_gets_the_same_object_already_migrated([Values] Format format)
        {
            Node head = null;
            for (var i = 0; i < 1000; i++)
                head = new Node { next = head };
            Assert.That(format.Change<Node, Counted>(head).length, Is.EqualTo(1000));
        }

        [Test]
        public void A_mismatch_that_the_hook_ignores_is_still_an_error([Values] Format format) =>
            Trip.Fails(() => format.Change<Holder<string>, Careless>(Holder.Of("text")), "value");

        [Test]
        public void A_struct_can_have_a_version_hook([Values] Format format) =>
            Assert.That(Changed<Point[], Polar[]>(format, new[] { new Point { x = 3, y = 4 } })[0].length, Is.EqualTo(5));

        [Test]
        public void Data_from_a_newer_version_is_refused([Values] Format format)
        {
            Trip.Fails(() => format.Change<Version2, Version0>(new Version2()), "version 2", "only version 0");
            Trip.Fails(() => format.Change<Version2, Careless>(new Version2()), "version 2", "only version 1");
            Trip.Fails(() => format.Change<Polar, Point>(default), "version 1");
        }

        [Test]
        public void An_error_gives_the_path_to_the_value([Values] Format format)
        {
            var saved = new[] { Holder.Of((1, new long[] { 1 })), Holder.Of((2, new long[] { 1, 2, 300 })) };
            Trip.Fails(() => format.Change<Holder<(int, long[])>[], Holder<(int, byte[])>[]>(saved), "[1].value.Item2[2], ");
            Trip.Fails(() => format.Change<Holder<(int, long[])>[], Holder<(int, Guid)>[]>(saved), "[0].value.Item2, ");
        }

        [Test]
        public void Members_that_share_the_empty_array_can_change_apart([Values] Format format)
        {
            var (first, second) = Changed<(int[], int[]), (List<long>, int[])>(format, (Array.Empty<int>(), Array.Empty<int>()));
            Assert.That((first.Count, second.Length), Is.EqualTo((0, 0)));
        }

        [Test]
        public void Flags_that_were_set_by_complement_follow_their_names([Values] Format format)
        {
            var loaded = Changed<NewTraits, TurnedTraits>(format, ~NewTraits.Undead);
            Assert.That((loaded & (TurnedTraits)15).ToString(), Is.EqualTo("Flying, Swimming"));
            Assert.That(Changed<NewTraits, NewTraits>(format, ~NewTraits.Undead), Is.EqualTo(~NewTraits.Undead));
            Assert.That((int)Changed<NewTraits, TurnedTraits>(format, (NewTraits)(-1)), Is.EqualTo(-1));
        }

        [Test]
        public void Keys_that_become_equal_are_an_error([Values] Format format) => Trip.Fails(
            () => Changed<Dictionary<double, int>, Dictionary<float, int>>(format, new() { [1] = 1, [1.00000000001] = 2 }), "Two keys");

        [Test]
        public void A_name_that_a_base_class_gains_or_loses_needs_a_former_name([Values] Format format)
        {
            Trip.Fails(() => format.Change<OneId, TwoIds>(new OneId { id = 20 }), "FormerName");
            Trip.Fails(() => format.Change<TwoIds, OneId>(new TwoIds { id = 20 }), "FormerName");
            Assert.That(format.Change<OneId, ToldIds>(new OneId { id = 20 }).id, Is.EqualTo(20));
            Assert.That(format.Change<TwoIds, ToldId>(new TwoIds { id = 20 }).id, Is.EqualTo(20));
        }

        private static TNew Changed<TOld, TNew>(Format format, TOld value) =>
            format.Change<Holder<TOld>, Holder<TNew>>(Holder.Of(value)).value;

        [TenonSerializable]
        private sealed partial class OldHero
        {
            public string name;
            public Unit removed;
            public int hp;
            public Point home;
        }

        [TenonSerializable]
        private sealed partial class NewHero
        {
            public Place home;
            public int added = 42;
            public string name;

            [FormerName("hitPoints"), FormerName("hp")]
            public long Health { get; private set; }
        }

        [TenonSerializable]
        private partial struct Place
        {
            public double z, y, x;
        }

        private sealed class PointClass
        {
            public float x, y;
        }

        [StableId("special")]
        private sealed class Special : Node
        {
        }

        private sealed class Version0
        {
            public string fullName;
            public string level;
            public Burn gift;
            public Burn same;
            public List<int> scores;
        }

        [TenonSerializable, DataVersion(2)]
        private sealed partial class Version2 : IMigratable
        {
            public string first;
            public int level;
            public Burn[] gifts;
            public Burn same;
            public List<int> scores;
            public int total;
            [DontSerialize] public string log;

            public void Migrate(StoredData stored)
            {
                first = stored.Get<string>("fullName").Split(' ')[0];
                level = stored.Get<string>("level").Length;
                gifts = new[] { stored.Get<Burn>("gift") };
                total = stored.Get<int[]>("scores").Sum();
                log = $"from {stored.Version}: {string.Join(" ", stored.Names)}";
                Assert.That(stored.TryGet<int>("absent", out _), Is.False);
                Trip.Fails(() => stored.Get<int>("gift"), "'gift'");
            }
        }

        [DataVersion(1)]
        private sealed class Counted : IMigratable
        {
            public Counted next;
            public int length;

            public void Migrate(StoredData stored)
            {
                Assert.That(stored.Get<Counted>("next") == next, Is.True);
                length = 1 + (next?.length ?? 0);
            }
        }

        [DataVersion(1)]
        private sealed class Careless : IMigratable
        {
            public int value;

            public void Migrate(StoredData stored) => value = stored.Version;
        }

        [TenonSerializable, DataVersion(1)]
        private partial struct Polar : IMigratable
        {
            public double length;

            public void Migrate(StoredData stored) =>
                length = Math.Sqrt(Math.Pow(stored.Get<double>("x"), 2) + Math.Pow(stored.Get<double>("y"), 2));
        }

        private class OneId
        {
            public int id;
        }

        private sealed class TwoIds : OneId
        {
            public new int id;
        }

        private sealed class ToldIds : OneId
        {
            [FormerName("id")] public new int id;
        }

        private sealed class ToldId
        {
            [FormerName("id#2of2")] public int id;
        }
    }
}
