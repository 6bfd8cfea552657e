using System.Collections.Generic;
using NUnit.Framework;
using UnityEngine;
using UnityEngine.Serialization;

namespace Tenon.Tests.Serialization;

public sealed partial class UnityRuleTests
{
    [Test]
    public void Unitys_attributes_take_members_in_and_give_former_names()
    {
        var loaded = Serializer.FromJson<Stats>("""{"hp":3,"_effect":{"$type":"burn"},"Pace":2}""");
        Assert.That(Serializer.ToJson(loaded), Is.EqualTo("""{"$tenon":1,"_health":3,"_effect":{"$type":"burn","damage":0},"Speed":2}"""));
        Trip.Survives(loaded);
    }

    [Test]
    public void Unitys_callback_interface_is_called()
    {
        foreach (var copy in Trip.Copies(new Receiver { live = 4 }))
            Assert.That(copy.live, Is.EqualTo(4));
    }

    [Test]
    public void Unity_objects_are_shared_by_clones_and_go_to_the_external_list([Values] Format format)
    {
        var asset = new Door();
        var options = new SerializerOptions { ExternalObjects = [] };
        var value = (asset, new List<object> { asset });
        foreach (var copy in new[] { Serializer.Clone(value), format.RoundTrip(value, options) })
            Assert.That(ReferenceEquals(copy.asset, asset) && ReferenceEquals(copy.Item2[0], asset), Is.True);
        Assert.That(options.ExternalObjects.Count, Is.EqualTo(1));
        Trip.Fails(() => format.Save(Holder.Of(asset)), "ExternalObjects", ".value");
    }

    [Test]
    public void A_unity_object_as_the_root_is_saved_by_its_members_and_never_created([Values] Format format)
    {
        var (door, target, other) = (new Door { angle = 90 }, new Door(), new Door());
        door.linked = [door, other];
        var options = new SerializerOptions { ExternalObjects = [] };
        var bytes = format.Save(door, options);
        format.LoadInto(bytes, target, options);
        Assert.That(
            (target.angle, ReferenceEquals(target.linked[0], target), ReferenceEquals(target.linked[1], other)),
            Is.EqualTo((90, true, true)));
        Trip.Fails(() => format.Load<Door>(bytes, options), "only Unity can create");
        Trip.Fails(() => Serializer.Clone(door), "Snapshot");
    }

    [Test]
    public void A_snapshot_carries_a_components_state_to_another()
    {
        var (door, target, other) = (new Door { angle = 90 }, new Door(), new Door());
        door.linked = [door, other];
        var snapshot = Snapshot.Capture(door);
        door.linked.Clear();
        snapshot.RestoreTo(target);
        Assert.That(
            (target.angle, ReferenceEquals(target.linked[0], target), ReferenceEquals(target.linked[1], other)),
            Is.EqualTo((90, true, true)));
    }

    [TenonSerializable]
    private sealed partial class Stats
    {
        [SerializeField, FormerlySerializedAs("hp")] private readonly int _health;
        [SerializeReference] private readonly IEffect _effect;

        [field: SerializeField, FormerlySerializedAs("<Pace>k__BackingField")]
        internal int Speed { get; set; }

        public override string ToString() => $"{_health} {_effect}";
    }

    private sealed class Receiver : ISerializationCallbackReceiver
    {
        public int stored;
        internal int live;

        void ISerializationCallbackReceiver.OnBeforeSerialize() => stored = live;

        void ISerializationCallbackReceiver.OnAfterDeserialize() => live = stored;
    }

    [TenonSerializable]
    private sealed partial class Door : Object
    {
        public int angle;
        public List<Door> linked;
    }
}
