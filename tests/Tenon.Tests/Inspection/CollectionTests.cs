using Tenon.Model.Inspection;
using Tenon.Tests.Storage;
using Tenon.Workspace.Checks;
using UnityEngine;

namespace Tenon.Tests.Inspection;

internal sealed partial class CollectionTests
{
    [Test]
    public void Rows_are_added_moved_removed_and_searched_in_every_selected_object()
    {
        Lists one = new() { names = ["ann", "bob"] }, two = new() { names = ["cy", "dot", "ed"] };
        var (inspector, kept) = (new Inspector(one, two), one.names);
        var list = inspector.List("names");
        Assert.That((list.Count, list.IsMixed, list.Settings.Searchable, list.Row(0).Label), Is.EqualTo((2, true, true, "")));

        list.Move(0, 1);
        list.Add();
        list.Remove(0);
        Assert.That((string.Join(' ', one.names), string.Join(' ', two.names)), Is.EqualTo(("ann new2", "cy ed new3")));
        Assert.That(list.Search(" NEW 2"), Are.These(1));
        list.Resize(1);
        Assert.That((one.names, two.names.Count, inspector.Edits.Count), Is.EqualTo((kept, 1, 4)));
        Assert.That(one.names, Is.SameAs(kept));
    }

    [Test]
    public void Only_the_rows_that_are_asked_for_are_built()
    {
        var list = new Inspector(new Lists { drops = [.. new Drop[10_000]] }).List("drops");
        Assert.That((list.Count, list.Built.Count()), Is.EqualTo((10_000, 0)));
        Assert.That(list.Row(9_000).Path, Is.EqualTo("drops.Array.data[9000]"));
        list.Release(9_000);
        Assert.That(list.Built, Is.Empty);
    }

    [Test]
    public void Attributes_in_a_struct_in_a_table_see_its_own_values_and_write_to_where_it_is_stored()
    {
        var target = new Lists { drops = [default, new() { most = 3 }] };
        var inspector = new Inspector(target);
        var table = inspector.List("drops");
        Assert.That(table.Columns, Are.These("Count", "Most", "Fill"));

        ((LeafNode)table.Cell(1, 0)).Set(9m);
        Assert.That((target.drops[1].count, target.drops[1].Seen), Is.EqualTo((3, 3)));
        inspector.Type(() => target.drops[1] = target.drops[1] with { most = 8 });
        ((ButtonNode)table.Cell(1, 2)).Press();
        Assert.That((target.drops[1].count, table.Cell(1, 2).IsEnabled, table.Cell(0, 0).IsVisible), Is.EqualTo((8, false, false)));
    }

    [Test]
    public void Attributes_work_three_lists_deep_and_adding_a_row_does_not_throw()
    {
        var target = new Lists();
        var inspector = new Inspector(target);
        inspector.List("nests").Add();
        inspector.Choose("nests.Array.data[0]", "Nest");
        inspector.List("nests.Array.data[0].inner").Add();
        inspector.Choose("nests.Array.data[0].inner.Array.data[0]", "Nest");
        const string Drops = "nests.Array.data[0].inner.Array.data[0].drops";
        inspector.List(Drops).Add();
        inspector.Leaf(Drops + ".Array.data[0].most").Set(2m);
        inspector.Leaf(Drops + ".Array.data[0].count").Set(5m);
        Assert.That(target.nests[0].inner[0].drops[0].count, Is.EqualTo(2));
        Assert.That(inspector.Messages, Is.Empty);
    }

    [Test]
    public void Parallel_lists_are_one_table_and_an_edit_evens_them_out()
    {
        var target = new Lists { times = [1, 2], sizes = [10] };
        var inspector = new Inspector(target);
        var table = inspector.List("times");
        Assert.That((inspector.Layout, table.Count, table.Cell(1, 1)),
            Is.EqualTo(("Names, Drops, Nests, Waves, Tags, Odds", 2, (Node)null)));
        Assert.That(table.Columns, Are.These("Times", "Enemies"));
        Assert.That(inspector.Messages, Are.These("Waves has columns of different lengths: times 2, sizes 1."));

        table.Move(0, 1);
        table.Duplicate(1);
        Assert.That(target.times, Are.These(2, 1, 1));
        Assert.That(target.sizes, Are.These(0, 10, 10));
    }

    [Test]
    public void Attributes_reach_items_keys_and_values()
    {
        var inspector = new Inspector(new Lists { tags = [""], odds = { [-1] = [2] } });
        Assert.That((inspector.Leaf("tenon_odds.Array.data[0].value.Array.data[0]").Control, inspector["tags.Array.data[0]"].IsEnabled),
            Is.EqualTo((Control.Slider, false)));
        Assert.That(inspector.Messages, Are.TheseInAnyOrder("Element 0 is required, and is blank.", "Key is -1, below its minimum of 0.",
            "Element 0 is 2, above its maximum of 1."));
    }

    [Test]
    public void Every_extended_field_is_edited_through_its_stored_form()
    {
        var target = ExtendedFieldTests.Filled();
        var inspector = new Inspector(target);
        inspector.Leaf("tenon_resist.Array.data[0].value").Set(2d);
        inspector.Leaf("tenon_grid.Array.data[1].items.Array.data[0]").Set(40m);
        inspector.Leaf("tenon_deep.Array.data[0].value.Array.data[1].value.hasValue").Set(true);
        inspector.Leaf("tenon_deep.Array.data[0].value.Array.data[1].value.value").Set("7.25");
        inspector.Leaf("tenon_wide.item8.item2").Set("ten");
        inspector.Leaf("tenon_when").Set("2031-01-01");
        inspector.Leaf("tenon_pouches.Array.data[0].value.tenon_tags.Array.data[0]").Set("silver");
        inspector.List("tenon_stack").Remove(1);
        inspector.List("tenon_numbers").Add();
        inspector.List("tenon_jagged").Duplicate(0);
        inspector.Choose("tenon_effect", "Burn");

        Assert.That((target.resist[Element.Ice], target.grid[1, 0], target.deep.Values.Single()[2], target.wide.Item9, target.when.Year),
            Is.EqualTo((2f, 40, 7.25m, "ten", 2031)));
        Assert.That((target.stack.Peek(), target.numbers.Contains(0), target.pouches["left"].tags.Contains("silver"), target.effect),
            Is.EqualTo(("bottom", true, true, new Burn())));
        Assert.That(target.jagged[1], Is.EqualTo(target.jagged[0]).And.Not.SameAs(target.jagged[0]));
        Assert.That(inspector.Messages, Is.Empty);
    }

    [Test]
    public void A_repeated_key_is_flagged_and_what_code_adds_shows_up()
    {
        var target = new Samples { resist = { [Element.Fire] = 1 } };
        var inspector = new Inspector(target);
        inspector.List("tenon_resist").Add();
        Assert.That(target.resist.Keys, Are.These(Element.Fire, Element.Ice));
        inspector.Choose("tenon_resist.Array.data[1].key", "Fire");
        Assert.That(inspector.Messages, Are.These("Element 1 repeats the key of row 0, so it does not load.",
            "Resist does not load row 1, which repeats the key of row 0."));

        target.numbers.Add(4);
        Assert.That((inspector.List("tenon_numbers").Count, inspector.List("tenon_resist").Count), Is.EqualTo((1, 2)));
    }

    [Test]
    public void A_dictionary_that_Unity_stores_is_shown_with_Unitys_own_field()
    {
        var node = new Inspector(Inspector.PlansFor("6000.6.0f1"), new Native())["map"];
        Assert.That((node.IsOrdinary, node.Label), Is.EqualTo((true, "Map")));
    }

    [Serializable]
    private struct Drop
    {
        [ShowIf("most > 0"), MaxValue(nameof(most)), OnValueChanged(nameof(Note))] public int count;
        public int most;

        public int Seen { get; private set; }

        [Button, EnableIf("count < most")] private void Fill() => count = most;

        private void Note() => Seen = count;
    }

    [Serializable]
    private sealed class Nest
    {
        [SerializeReference] public List<Nest> inner;
        public Drop[] drops;
    }

    [TenonSerializable]
    private sealed partial class Lists : MonoBehaviour
    {
        [ListSettings(Searchable = true, ShowRowNumbers = false, AddMethod = nameof(Next))] public List<string> names;
        [TableList] public List<Drop> drops;
        [SerializeReference] public List<Nest> nests;
        [ParallelTable("Waves")] public float[] times;
        [ParallelTable("Waves"), LabelText("Enemies")] public List<int> sizes;
        [Required, ReadOnly, PerItem(typeof(RequiredAttribute), typeof(ReadOnlyAttribute))] public string[] tags;
        [Serialize, PerKey(typeof(MinValueAttribute)), MinValue(0), Slider(0, 1), PerValue] public Dictionary<int, List<float>> odds = [];

        private string Next() => "new" + names.Count;
    }

#pragma warning disable TEN013
    private sealed class Native : MonoBehaviour
    {
        [SerializeField] private Dictionary<string, int> map;
    }
#pragma warning restore TEN013
}
