using UnityEngine;
using static Tenon.Tests.Storage.UnitySaver;

namespace Tenon.Tests.Storage;

internal sealed class StableReferenceTests
{
    [Test]
    public void Values_come_back_alone_in_lists_and_nested()
    {
        var burn = new Burn { damage = 3, then = new Chill { seconds = 2 } };
        var loaded = Reload(new Spell { one = burn, many = { burn, default, new Chill() } });
        Assert.That(loaded.one.Value, Is.EqualTo(burn).And.Not.SameAs(loaded.many[0].Value));
        Assert.That(loaded.many.Select(item => item.Value), Is.EqualTo(new IEffect[] { burn, null, default(Chill) }));
        Assert.That(Reload(new Samples { stable = { ["a"] = burn } }).stable["a"].Value, Is.EqualTo(burn));
    }

    [Test]
    public void What_is_stored_names_the_id_and_not_the_class()
    {
        var file = Save(new Spell { one = new Burn { damage = 3 }, many = { new Chill() } });
        Assert.That(((Type)file["one.reference"]).FullName, Is.EqualTo("Tenon.Stable.Id_fx_2eburn"));
        Assert.That(((Type)file["many.Array.data[0].reference"]).Name, Is.EqualTo("Id_0f8fad5b_2dd9cb_2d469f_2da165_2d70867728950e"));
        Assert.That(file["one.reference.value.damage"], Is.EqualTo(3));
    }

    [Test]
    public void It_converts_and_compares_by_value()
    {
        StableReference<Burn> one = new Burn { damage = 1 }, same = new Burn { damage = 1 }, copy = one;
        Burn back = one;
        Assert.That((one == same, one != default, one.GetHashCode() == same.GetHashCode(), one.Equals(back)),
            Is.EqualTo((true, true, true, true)));

        copy.Value = null;
        Assert.That((one.Value, copy == null), Is.EqualTo((back, true)));
    }

    [Test]
    public void A_class_without_an_id_is_refused_when_it_is_assigned() => Assert.That(
        () => new StableReference<object>(new Pouch()), Throws.TypeOf<TenonException>().With.Message.Contains(
            "Pouch: its class has no [StableId]"));

    [Test]
    public void Saves_and_clones_hold_the_value_under_its_id()
    {
        List<StableReference<IEffect>> effects = [new Burn { damage = 3 }, new Chill { seconds = 1 }, default];
        var json = Serializer.ToJson(effects);
        Assert.That(json, Does.Contain("fx.burn").And.Contain("0f8fad5b-d9cb").And.Not.Contain("Id_"));
        Assert.That(Serializer.FromJson<List<StableReference<IEffect>>>(json), Is.EqualTo(effects));
        Assert.That(Serializer.FromBytes<List<StableReference<IEffect>>>(Serializer.ToBytes(effects)), Is.EqualTo(effects));
        Assert.That(Serializer.Clone(effects)[0].Value, Is.EqualTo(effects[0].Value).And.Not.SameAs(effects[0].Value));
    }

    private sealed class Spell : ScriptableObject
    {
        public StableReference<IEffect> one;
        public List<StableReference<IEffect>> many = [];
    }
}
