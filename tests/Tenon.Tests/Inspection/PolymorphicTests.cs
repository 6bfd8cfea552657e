using Tenon.Model.Data;
using Tenon.Model.Inspection;
using Tenon.Model.Validation;
using Tenon.Tests.Storage;
using Tenon.Workspace.Checks;
using UnityEngine;

namespace Tenon.Tests.Inspection;

internal sealed class PolymorphicTests
{
    private interface IShape
    {
    }

    private interface IRound : IShape
    {
    }

    private interface ISource<T>
    {
    }

    [Test]
    public void The_picker_offers_every_class_that_can_be_made_and_no_object_of_Unitys()
    {
        var inspector = new Inspector(new Holder());
        Assert.That(Offered(inspector, "shape"), Are.These("None", "Circle", "Ring", "Square"));
        Assert.That(Offered(inspector, "circle"), Are.These("None", "Circle", "Ring"));
        Assert.That(Offered(inspector, "stable"), Are.These("None", "Burn", "Chill"));
    }

    [Test]
    public void Generic_classes_are_closed_where_their_constraints_allow()
    {
        var target = new Holder();
        var inspector = new Inspector(target);
        Assert.That(Offered(inspector, "number"), Are.These(
            "None", "Constant<int>", "Counting<PolymorphicTests.Circle>", "Counting<PolymorphicTests.Ring>", "Dice", "Rounded<int>"));
        Assert.That(Offered(inspector, "text"), Are.These("None", "Constant<string>"));
        Assert.That(Offered(new Inspector(Inspector.PlansFor("2022.3.12f1"), target), "number"), Are.These("None", "Dice"));

        inspector.Choose("number", "Constant<int>");
        inspector.Leaf("number.value").Set(4m);
        Assert.That(((Constant<int>)target.number).value, Is.EqualTo(4));
    }

    [Test]
    public void A_pick_gives_each_object_its_own_and_keeps_the_values_that_match()
    {
        Holder one = new() { shape = new Circle { size = 2, name = "kept" } }, two = new() { shape = new Ring { size = 3 } };
        var inspector = new Inspector(one, two);
        Assert.That((inspector["shape"].IsMixed, ((PolymorphicNode)inspector["shape"]).Body), Is.EqualTo((true, (ObjectNode)null)));

        inspector.Choose("shape", "Square");
        Assert.That((((Square)one.shape).size, ((Square)one.shape).name, ((Square)two.shape).size), Is.EqualTo((2f, 0, 3f)));
        Assert.That((inspector.Leaf("shape.size").IsMixed, inspector.Edits.Single()), Is.EqualTo((true, "Change the type of Shape!")));
        inspector.Choose("shape", "None");
        Assert.That((two.shape, ((PolymorphicNode)inspector["shape"]).ClassText), Is.EqualTo(((IShape)null, "None")));
    }

    [Test]
    public void A_duplicated_row_is_a_deep_copy_however_deep_the_reference_lies()
    {
        var target = new Holder { rows = [new() { shape = new Circle(), effect = new Burn { then = new Burn() } }] };
        var inspector = new Inspector(target);
        inspector.List("rows").Duplicate(0);

        // Unity's own command copies the row, and leaves its references as they are.
        inspector.Type(() => target.rows.Add(target.rows[1]));
        foreach (var row in new[] { 1, 2 })
        {
            inspector.Leaf($"rows.Array.data[{row}].shape.size").Set((double)row);
            inspector.Leaf($"rows.Array.data[{row}].effect.reference.value.then.reference.value.damage").Set((decimal)row);
        }

        Assert.That(target.rows.Select(row => (((Circle)row.shape).size, ((Burn)((Burn)row.effect.Value).then.Value).damage)),
            Are.These((0f, 0), (1f, 1), (2f, 2)));
    }

    [Test]
    public void A_struct_in_a_stable_reference_is_edited_in_place()
    {
        var target = new Holder();
        var inspector = new Inspector(target);
        inspector.Choose("stable", "Chill");
        inspector.Leaf("stable.reference.value.seconds").Set(2d);
        Assert.That(target.stable.Value, Is.EqualTo(new Chill { seconds = 2 }));
    }

    [Test]
    public void An_interface_takes_an_object_that_implements_it_and_reports_another()
    {
        var target = new Samples { effect = new Burn() };
        var inspector = new Inspector(target);
        var aura = new Aura();
        inspector.Leaf("tenon_effect.target").Set(aura);
        Assert.That(target.effect, Is.SameAs(aura));
        inspector.Leaf("tenon_effect.target").Set(new Texture { name = "Sky" });
        Assert.That(inspector.Messages, Are.These("Effect holds Sky, which is no IEffect."));
    }

    [Test]
    public void Loops_end_in_drawing_searching_and_inline_editors()
    {
        var ring = new Ring();
        ring.next = new Ring { next = ring, name = "far" };
        Holder target = new() { shape = ring, rows = [new() { shape = ring }] }, other = new();
        (target.inline, other.inline) = ([other], [target]);
        var inspector = new Inspector(target);
        Assert.That(((PolymorphicNode)inspector["shape.next.next"]).IsLoop);
        Assert.That(inspector.List("rows").Search("far"), Are.These(0));
        Assert.That(Validator.Run(LiveValue.Of(target, inspector), inspector).Select(found => found.Value.Name),
            Are.These("PolymorphicTests.Holder.shape.name"));

        var inner = new Inspector(other);
        inner.Tree.Outer = inspector.Tree;
        Assert.That((inspector.Leaf("inline.Array.data[0]").Inline.Key, inner.Leaf("inline.Array.data[0]").Inline),
            Is.EqualTo((other, (ObjectHandle)null)));
    }

    private static IEnumerable<string> Offered(Inspector inspector, string path) =>
        ((PolymorphicNode)inspector[path]).Choices().Select(
            choice => choice.Label.StartsWith("Polymorphic", StringComparison.Ordinal) ? choice.Label.Split('.', 2)[1] : choice.Label);

    [Serializable]
    private struct Row
    {
        [SerializeReference] public IShape shape;
        public StableReference<IEffect> effect;
    }

    private sealed class Holder : MonoBehaviour
    {
        [SerializeReference] public IShape shape;
        [SerializeReference] public Circle circle;
        [SerializeReference] public ISource<int> number;
        [SerializeReference] public ISource<string> text;
        public StableReference<IEffect> stable;
        public List<Row> rows;
        [InlineEditor] public Holder[] inline;
    }

    [Serializable]
    private class Circle : IRound
    {
        public float size;
        [Required] public string name;
    }

    [Serializable]
    private sealed class Ring : Circle
    {
        [SerializeReference] public IShape next;
    }

    [Serializable]
    private abstract class Polygon : IShape
    {
        public float size;
    }

    [Serializable]
    private sealed class Square : Polygon
    {
        public int name;
    }

    private sealed class Component : MonoBehaviour, IShape
    {
    }

    [Serializable]
    private sealed class Constant<T> : ISource<T>
    {
        public T value;
    }

    [Serializable]
    private sealed class Rounded<T> : ISource<T>
        where T : struct
    {
    }

    [Serializable]
    private sealed class Counting<T> : ISource<int>
        where T : IRound
    {
    }

    [Serializable]
    private sealed class Dice : ISource<int>
    {
    }
}
