using System;
using System.Linq;
using NUnit.Framework;
using UnityEditor;
using UnityEngine;

namespace Tenon.Tests.Views
{
    public sealed class SerializedViewTests
    {
        private ViewedAsset _asset;
        private ViewedAssetSerializedView _view;

        [SetUp]
        public void CreateAsset()
        {
            _asset = ScriptableObject.CreateInstance<ViewedAsset>();
            _view = new ViewedAssetSerializedView(new SerializedObject(_asset));
        }

        [TearDown]
        public void DestroyAsset() => UnityEngine.Object.DestroyImmediate(_asset);

        [Test]
        public void Values_are_read_and_written()
        {
            _view.health++;
            _view.gold = long.MaxValue;
            _view.letter = 'é';
            _view.title += "Sir";
            _view.place = new Vector3(1, 2, 3);
            _view.mask = 5;
            _view.element = Element.Fire;
            Apply();
            Assert.That((_asset.health, _asset.gold, _asset.letter, _asset.title), Is.EqualTo((1, long.MaxValue, 'é', "Sir")));
            Assert.That((_asset.place.z, _asset.mask.value, _asset.element), Is.EqualTo((3f, 5, Element.Fire)));
            Assert.That((_view.letter, _view.mask.value, _view.element), Is.EqualTo(('é', 5, Element.Fire)));
        }

        [Test]
        public void Private_and_inherited_fields_and_auto_properties_are_reached()
        {
            _view.age = 30;
            _view.mood = 1;
            _view.IsBoss = true;
            Apply();
            Assert.That((_asset.Age, _asset.IsAngry, _asset.IsBoss), Is.EqualTo((30, true, true)));
        }

        [Test]
        public void Nested_values_are_changed_in_place()
        {
            _view.stats.speed += 2;
            _view.stats.levels.Add(7);
            _view.slot.content = "key";
            new StatsSerializedView(_view.Properties.stats).speed *= 2;
            Apply();
            Assert.That((_asset.stats.speed, _asset.stats.levels.Single(), _asset.slot.Content), Is.EqualTo((4f, 7, "key")));
        }

        [Test]
        public void Lists_can_be_indexed_walked_and_changed()
        {
            _view.names.Add("a");
            _view.names.Add("c");
            _view.names.Insert(1, "b");
            _view.names.Insert(3, "d");
            _view.names[0] += "!";
            Assert.That(_view.names.Remove("c") && !_view.names.Remove("x"));
            _view.names.Move(0, 2);
            _view.history.Add().speed = 1;
            _view.history.Add().levels.Add(5);
            _view.history.At(1).speed = 2;
            _view.history.RemoveAt(0);
            foreach (var stats in _view.history)
                stats.speed *= 10;
            Apply();
            Assert.That(_asset.names, Is.EqualTo(new[] { "b", "d", "a!" }));
            Assert.That(_view.names.ToArray(), Is.EqualTo(_asset.names));
            Assert.That(_asset.history.Single().speed, Is.EqualTo(20));
            Assert.Throws<ArgumentOutOfRangeException>(() => _view.names.RemoveAt(3));
        }

        [Test]
        public void References_keep_their_types()
        {
            _view.rival = _asset;
            _view.effect = new Burn { heat = 1 };
            _view.effects.Add(new Burn { heat = 2 });
            Apply();
            Assert.That(_view.rival, Is.SameAs(_asset));
            Assert.That((((Burn)_view.effect).heat, ((Burn)_asset.effects.Single()).heat), Is.EqualTo((1, 2)));
        }

        [Test]
        public void Each_property_is_reachable_unless_it_is_left_out()
        {
            Assert.That(_view.Properties.IsBoss.propertyPath, Is.EqualTo("<IsBoss>k__BackingField"));
            Assert.That(_view.stats.Properties.speed.propertyPath, Is.EqualTo("stats.speed"));
            Assert.That(typeof(ViewedAssetSerializedView).GetProperty(nameof(ViewedAsset.hidden)), Is.Null);
        }

        private void Apply() => _view.SerializedObject.ApplyModifiedProperties();
    }
}
