using UnityEngine;

namespace Tenon.Tests.Inspection;

/// <summary>An edit changes what was edited, all of it, and nothing else.</summary>
internal sealed class SideEffectTests
{
    private interface IEffect;

    [Test]
    public void A_hidden_column_moves_with_its_rows()
    {
        var target = new Table();
        var inspector = new Inspector(target);
        inspector.List("a").Move(0, 1);
        Assert.That(inspector.Messages, Is.Empty);
        Assert.That(target.b, Are.These(8, 7, 9));
    }

    [Test]
    public void A_method_that_adds_to_one_column_grows_the_others()
    {
        var target = new Table();
        new Inspector(target).List("a").Add();
        Assert.That(target.a.Concat(target.b), Are.These(1, 2, 3, 4, 7, 8, 9, 0));
    }

    [Test]
    public void A_property_that_an_edit_changes_is_not_constrained()
    {
        var target = new Bounded();
        var inspector = new Inspector(target);
        inspector.Leaf("level").Set(2m);
        inspector.Type(() => target.level = 3);
        Assert.That(target.hp, Is.EqualTo(500));
    }

    [Test]
    public void What_code_changes_beside_an_edit_is_not_constrained()
    {
        var target = new Bounded();
        var inspector = new Inspector(target);
        _ = inspector["burn.damage"];
        inspector.Type(() => (target.floor, target.burn.damage) = (-1, -5), "floor");
        Assert.That((target.floor, target.burn.damage), Is.EqualTo((0, -5)));
        inspector.Type(() => target.burn.damage = -6, "managedReferences[7].damage");
        Assert.That(target.burn.damage, Is.EqualTo(1));
    }

    [Test]
    public void What_lies_in_a_hidden_class_is_not_constrained()
    {
        var target = new Bounded();
        var inspector = new Inspector(target);
        _ = inspector["burn.damage"];
        inspector.Leaf("isOn").Set(false);
        target.burn.damage = -5;
        inspector.Type(() => target.level = 2);
        Assert.That(target.burn.damage, Is.EqualTo(-5));
    }

    [Test]
    public void Values_that_are_gone_are_not_constrained()
    {
        var target = new Changing();
        var inspector = new Inspector(target);
        _ = (inspector["effect.damage"], inspector["burns.Array.data[1].damage"]);
        inspector.Choose("effect", "None");
        inspector.Type(() => target.burns.RemoveAt(1));
        Assert.That(inspector.Logged, Is.Empty);
    }

    [Test]
    public void Each_row_that_was_enabled_is_disabled()
    {
        var target = new Changing();
        var (first, inspector) = (target.rows[0], new Inspector(target));
        var list = inspector.List("rows");
        list.Row(0);
        list.Release(0);
        list.Row(0);
        list.Remove(0);
        Assert.That((first.Calls, inspector.Logged.Count), Is.EqualTo(("+-+-", 0)));
    }

    [Test]
    public void A_duplicate_keeps_what_is_only_shown_and_still_points_at_its_owner()
    {
        var target = new Changing();
        target.tree.children.Add(new Branch { parent = target.tree, Shown = 7 });
        new Inspector(target).List("tree.children").Duplicate(0);
        Assert.That((target.tree.children[1].Shown, target.tree.children[1].parent), Is.EqualTo((7, target.tree)));
    }

    [Test]
    public void A_value_that_was_clamped_is_within_its_bound()
    {
        var inspector = new Inspector(new Thirds());
        inspector.Leaf("share").Set(5.0);
        Assert.That((inspector.Leaf("share").Text, inspector.Messages.Length), Is.EqualTo(("0.33333334", 0)));
    }

    private sealed class Table : MonoBehaviour
    {
        public bool isAdvanced;
        [ParallelTable("T"), ListSettings(AddMethod = nameof(Make))] public List<int> a = [1, 2, 3];
        [ParallelTable("T"), ShowIf(nameof(isAdvanced))] public List<int> b = [7, 8, 9];

        private int Make() => a.Count + 1;
    }

    private sealed class Bounded : MonoBehaviour
    {
        public int level = 1, hp = 500;
        public bool isOn = true;
        [MinValue(0)] public int floor;
        [ShowIf(nameof(isOn))] public Burn burn = new();

        [ShowInInspector, MaxValue(100)] public int Total { get => hp + level; set => hp = value - level; }
    }

    private sealed class Thirds : MonoBehaviour
    {
        public float total = 1;
        [MaxValue("total / 3")] public float share;
    }

    [Serializable]
    private sealed class Burn : IEffect
    {
        [MinValue(1)] public int damage = 3;
    }

    [Serializable]
    private sealed class Watched
    {
        public string Calls { get; private set; } = "";

        [OnInspectorEnable]
        private void Enable() => Calls += "+";

        [OnInspectorDisable]
        private void Disable() => Calls += "-";
    }

    [Serializable]
    private sealed class Branch
    {
        [SerializeReference] public Branch parent;
        [SerializeReference] public List<Branch> children = [];

        [ShowInInspector] public int Shown { get; set; }
    }

    private sealed class Changing : MonoBehaviour
    {
        [SerializeReference] public IEffect effect = new Burn();
        [SerializeReference] public Branch tree = new();
        public List<Burn> burns = [new(), new()];
        public List<Watched> rows = [new()];
    }
}
