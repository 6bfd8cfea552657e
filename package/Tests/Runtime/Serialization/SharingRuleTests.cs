using System;
using System.Collections.Generic;
using NUnit.Framework;

namespace Tenon.Tests.Serialization
{
    public sealed class SharingRuleTests
    {
        [Test]
        public void A_clone_drops_event_handlers_and_shares_delegate_fields()
        {
            var calls = 0;
            var button = new Button { action = () => calls += 1 };
            button.Clicked += () => calls += 10;
            Serializer.Clone(button).Click();
            Assert.That(calls, Is.EqualTo(1));
        }

        [Test]
        public void A_save_drops_event_handlers_and_refuses_a_delegate_field([Values] Format format)
        {
            var button = new Button();
            button.Clicked += Assert.Fail;
            format.RoundTrip(button).Click();
            button.action = Assert.Fail;
            Trip.Fails(() => format.Save(button), "it is a delegate", "Button.action");
        }

        [Test]
        public void A_type_can_be_shared_without_editing_it([Values] Format format)
        {
            var (burn, external) = (new Burn(), new List<object>());
            var unit = new Unit { anything = burn, effects = new() { burn, new Chain() } };
            var options = new SerializerOptions { ExternalObjects = external }.Share<Burn>();
            foreach (var copy in new[] { Serializer.Clone(unit, options), format.RoundTrip(unit, options), format.RoundTrip(
                unit, options) })
            {
                Assert.That(
                    (copy.anything == burn, copy.effects[0] == burn, copy.effects[1] == unit.effects[1]), Is.EqualTo((true, true, false)));
            }

            Assert.That(external, Is.EqualTo(new[] { burn }));
        }

        [Test]
        public void A_type_can_be_skipped_without_editing_it([Values] Format format)
        {
            var unit = new Unit { name = "kept", anything = new Random(), position = new Point { x = 1 } };
            var options = new SerializerOptions().Skip<Random>().Skip<Point>();
            foreach (var copy in new[] { Serializer.Clone(unit, options), format.RoundTrip(unit, options) })
                Assert.That((copy.name, copy.anything, copy.position.x), Is.EqualTo(("kept", (object)null, 0f)));
        }

        [Test]
        public void A_missing_or_unfit_external_object_is_an_error([Values] Format format)
        {
            var value = Holder.Of(new Burn());
            Trip.Fails(() => format.Save(value, new SerializerOptions().Share<Burn>()), "ExternalObjects", ".value");
            var bytes = format.Save(value, new SerializerOptions { ExternalObjects = new List<object>() }.Share<Burn>());
            Trip.Fails(() => format.Load<Holder<Burn>>(bytes), "needs ExternalObjects");
            Trip.Fails(
                () => format.Load<Holder<Burn>>(bytes, new SerializerOptions { ExternalObjects = new List<object>() }), "is missing");
            Trip.Fails(
                () => format.Load<Holder<Burn>>(bytes, new SerializerOptions { ExternalObjects = new List<object> { "text" } }), "string");
        }

        [Test]
        public void A_resolver_stores_objects_as_keys([Values] Format format)
        {
            var catalog = new Catalog();
            var options = new SerializerOptions { Resolver = catalog };
            var unit = new Unit { effects = new() { catalog.Fire, new Burn { damage = 2 } } };
            foreach (var copy in new[] { format.RoundTrip(unit, options), Serializer.Clone(unit, options) })
                Assert.That((copy.effects[0] == catalog.Fire, ((Burn)copy.effects[1]).damage), Is.EqualTo((true, 2)));
            Trip.Fails(() => format.Load<Unit>(format.Save(unit, options)), "'fire'", "Resolver");
        }

        [Test]
        public void A_snapshot_restores_onto_other_instances_any_number_of_times()
        {
            var source = new Unit { name = "before", effects = new() { new Burn { damage = 1 } } };
            source.friend = source;
            var snapshot = Snapshot.Capture(source);
            (source.name, ((Burn)source.effects[0]).damage) = ("after", 2);

            var (first, second) = (new Unit { gold = 9 }, new Unit());
            snapshot.RestoreTo(first);
            snapshot.RestoreTo(second);
            Assert.That((first.name, first.gold, ((Burn)first.effects[0]).damage), Is.EqualTo(("before", 0L, 1)));
            Assert.That(first.friend, Is.SameAs(first));
            Same.Graph(first, second);
            Trip.Fails(() => snapshot.RestoreTo(new Burn()), "Unit", "Burn");
            Trip.Fails(() => Snapshot.Capture(new List<int>()), "class with members");
        }

        private sealed class Button
        {
            public Action action;

            public event Action Clicked;

            public void Click() => (action + Clicked)?.Invoke();
        }

        private sealed class Catalog : IReferenceResolver
        {
            public Burn Fire { get; } = new();

            public string GetKey(object value) => value == Fire ? "fire" : null;

            public object Resolve(string key, Type declaredType) => key == "fire" && declaredType == typeof(IEffect) ? Fire : null;
        }
    }
}
