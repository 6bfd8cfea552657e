using System;
using System.Collections.Generic;
using System.Linq;
using NUnit.Framework;

namespace Tenon.Tests.Serialization
{
    /// <summary>A class here that has no attribute stands for one that the loading program no longer has.</summary>
    public sealed class SubtypeTests
    {
        private interface IRegistered
        {
        }

        private interface IFromMod
        {
        }

        [Test]
        public void A_stable_id_stands_in_place_of_the_name() =>
            Assert.That(Serializer.ToJson<IEffect>(new Burn()), Is.EqualTo("{\"$tenon\":1,\"$type\":\"burn\",\"damage\":0}"));

        [Test]
        public void A_renamed_type_is_found_by_its_former_name([Values] Format format)
        {
            var loaded = format.RoundTrip(new List<IEffect> { new Freeze { seconds = 2 }, new Shock() });
            Assert.That(((Chill)loaded[0]).seconds, Is.EqualTo(2));
            Assert.That(loaded[1], Is.TypeOf<Chill>());
        }

        [Test]
        public void A_renamed_type_is_found_as_an_argument_of_another([Values] Format format) =>
            Assert.That(format.RoundTrip<object>(new[] { new Freeze() }), Is.TypeOf<Chill[]>());

        [Test]
        public void An_unknown_type_is_an_error_that_names_it([Values] Format format) =>
            Trip.Fails(
                () => format.RoundTrip(new Unit { effects = new() { new Gone() } }),
                "SubtypeTests+Gone",
                "is unknown",
                "Subtypes.Register");

        [Test]
        public void On_request_an_unknown_type_is_skipped_and_reported([Values] Format format)
        {
            var (skipped, kept) = (new List<SkippedData>(), new Burn { damage = 4 });
            var gone = new Gone { inner = kept };
            var saved = (new List<IEffect> { gone, null, kept, gone }, new IEffect[] { gone },
                new Dictionary<string, object> { ["a"] = gone, ["b"] = 1 },
                new Dictionary<IEffect, int> { [gone] = 1 }, (IEffect)gone);
            var (list, array, byName, byKey, member) = format.RoundTrip(saved, new SerializerOptions { OnUnknownType = skipped.Add });

            Assert.That(list.Select(effect => (effect as Burn)?.damage), Is.EqualTo(new int?[] { null, 4 }));
            Assert.That(
                (array.Length, array[0], member, byName.Keys.Single(), byKey.Count), Is.EqualTo((1, (IEffect)null, (IEffect)null, "b", 0)));
            Assert.That(
                skipped.Select(data => (data.Name, data.DeclaredType)), Is.EqualTo(new[] { (typeof(Gone).FullName, typeof(IEffect)) }));
        }

        [Test]
        public void A_type_loads_once_it_is_registered([Values] Format format)
        {
            IRegistered value = format == Format.Binary ? new Late<int>() : new Late<string>();
            var bytes = format.Save(value);
            var name = value.GetType().GenericTypeArguments[0] == typeof(int) ? "Late<int>" : "Late<string>";
            if (!Subtypes.Of<IRegistered>().Contains(value.GetType()))
                Trip.Fails(() => format.Load<IRegistered>(bytes), name);
            Subtypes.Register(value.GetType());
            Assert.That(format.Load<IRegistered>(bytes), Is.TypeOf(value.GetType()));
        }

        [Test]
        public void Registration_can_give_an_id_and_former_names()
        {
            Subtypes.Register<Foreign>("mod:foreign", "Old.Foreign");
            Assert.That(Serializer.ToJson<object>(new Foreign()), Does.Contain("\"$type\":\"mod:foreign\""));
            Assert.That(Serializer.FromJson<object>("{\"$type\":\"Old.Foreign\"}"), Is.TypeOf<Foreign>());
            Assert.Throws<ArgumentException>(() => Subtypes.Register<Gone>("mod:foreign"));
            Assert.Throws<ArgumentException>(() => Subtypes.Register<Gone>("a<b"));
        }

        [Test]
        public void All_subtypes_in_an_assembly_can_be_registered_at_once([Values] Format format)
        {
            Assert.That(Subtypes.RegisterAll<IFromMod>(typeof(ModSword).Assembly), Is.EqualTo(new[] { typeof(ModSword) }));
            Assert.That(format.RoundTrip<IFromMod>(new ModSword()), Is.TypeOf<ModSword>());
        }

        [Test]
        public void A_type_that_the_root_declares_anywhere_needs_no_mark([Values] Format format)
        {
            var loaded = format.RoundTrip(new Declaring { anything = new Declared() });
            Assert.That(loaded.anything, Is.TypeOf<Declared>());
        }

        [Test]
        public void Two_types_with_one_id_are_an_error([Values] Format format) =>
            Trip.Fails(() => format.Save<IRegistered>(new Twin()), "Twin", "OtherTwin", "'twin'");

        private sealed class Freeze : IEffect
        {
            public int seconds;
        }

        private sealed class Shock : IEffect
        {
        }

        [StableId("chill"), FormerName("Freeze"), FormerName("Tenon.Tests.Serialization.SubtypeTests+Shock")]
        private sealed class Chill : IEffect
        {
            public int seconds;
        }

        private sealed class Gone : IEffect
        {
            public IEffect inner;
        }

        private sealed class Late<T> : IRegistered
        {
        }

        private sealed class Foreign
        {
        }

        private abstract class ModItem : IFromMod
        {
        }

        private sealed class ModSword : ModItem
        {
        }

        private sealed class Declared
        {
        }

        private sealed class Declaring
        {
            public object anything;
            public List<Declared> others;
        }

#pragma warning disable TEN012 // The clash is what is tested.
        [StableId("twin")]
        private sealed class Twin : IRegistered
        {
        }

        [StableId("twin")]
        private sealed class OtherTwin : IRegistered
        {
        }
#pragma warning restore TEN012
    }
}
