using Tenon.Model.Inspection;
using Tenon.Model.Schema;
using Tenon.Tests.Storage;
using UnityEngine;

namespace Tenon.Tests.Inspection;

internal sealed partial class ValueTests
{
    [Flags]
    private enum Terrain { None = 0, Grass = 1, Sand = 2, [InspectorName("Dry land")] Land = 3, Water = 4, All = -1 }

    [Test]
    public void Two_fields_bound_each_other_and_editing_one_never_moves_the_other()
    {
        var target = new Bounded();
        var inspector = new Inspector(target);
        inspector.Leaf("least").Set(50m);
        Assert.That((target.least, target.most), Is.EqualTo((10, 10)));
        inspector.Type(() => target.most = -4);
        Assert.That((target.least, target.most, target.between), Is.EqualTo((10, 10, 4f)));
        Assert.That(inspector.Messages, Are.These("Between is 4, below its minimum of 10 (least)."));
        Assert.That((inspector.Leaf("between").Range, inspector.Leaf("bar").Range, inspector.Leaf("bar").Control),
            Is.EqualTo(((10d, 10d), (0d, 10d), Control.Progress)));
    }

    [Test]
    public void Looking_changes_nothing_and_what_code_sets_is_reported_and_not_clamped()
    {
        var target = new Bounded { tenth = 0.1f, unitys = 9, size = new Vector3(1, -1, 0) };
        var inspector = new Inspector(target);
        target.most = 1;
        Assert.That(inspector.Messages, Has.Length.EqualTo(4).And.Member("Size has y = -1, below its minimum of 0."));
        Assert.That((inspector.Edits.Count, target.most, target.unitys), Is.EqualTo((0, 1, 9)));
        inspector.Leaf("unitys").Set(7m);
        Assert.That((target.unitys, inspector["unitys"].IsOrdinary), Is.EqualTo((3, true)));
    }

    [Test]
    public void A_range_stays_in_order_by_stopping_the_end_that_moved()
    {
        var target = new Bounded();
        var node = new Inspector(target).Leaf("hours");
        node.SetParts(6, 30);
        Assert.That((node.Control, node.Parts[0], node.Parts[1]), Is.EqualTo((Control.RangeSlider, 6, 24)));
        node.SetPart(1, 2);
        Assert.That((target.hours.x, target.hours.y), Is.EqualTo((6, 6)));
    }

    [TestCase("name", "ab", "Name has 2 characters, and needs at least 3.")]
    [TestCase("name", "abcdef", "Name has 6 characters, and may have at most 5.")]
    [TestCase("code", "xAB1", "Code is 'xAB1', which does not match [A-Z]+[0-9].")]
    [TestCase("code", "AB1", null)]
    [TestCase("server", "10.1", "Server is '10.1', which is no IP address.")]
    [TestCase("server", "010.0.0.1", "Server is '010.0.0.1', which is no IP address.")]
    [TestCase("server", "192.0.2.1", null)]
    [TestCase("server", "2001:db8::1", null)]
    [TestCase("picture", "a.txt", "Picture is 'a.txt', which is no .png file.")]
    [TestCase("picture", "a.PNG", null)]
    public void A_text_that_breaks_its_rule_is_kept_and_reported(string field, string text, string message)
    {
        var inspector = new Inspector(new Texts());
        inspector.Leaf(field).Set(text);
        Assert.That((inspector.Leaf(field).Value, inspector.Messages.SingleOrDefault()), Is.EqualTo((text, message)));
    }

    [Test]
    public void A_path_takes_a_dropped_asset_or_folder()
    {
        var inspector = new Inspector(new Texts());
        var (file, folder) = (inspector.Leaf("picture").PathOfDrop, inspector.Leaf("folder").PathOfDrop);
        Assert.That(new[] { file("A/b.png", false), file("A/b.txt", false), file("A/c.png", true), folder("A/b.png", false),
            folder("A/B", true) },
            Are.These("A/b.png", null, null, "A", "A/B"));
        Assert.That(inspector.Leaf("notes").Control, Is.EqualTo(Control.TextArea));
    }

    [Test]
    public void Flags_are_toggled_in_each_object_and_its_other_bits_stay()
    {
        Choosy one = new() { walks = Terrain.Grass | (Terrain)64 }, two = new() { walks = Terrain.Water };
        var inspector = new Inspector(one, two);
        string States() =>
            string.Concat(inspector.Leaf("walks").Choices.Select(choice => inspector.Leaf("walks").IsChosen(choice).ToString()[0]));
        Assert.That((inspector.Leaf("walks").Control, inspector.Leaf("walks").IsMixed, States()),
            Is.EqualTo((Control.Buttons, true, "NUNNUN")));

        inspector.Choose("walks", "Dry land");
        Assert.That(((int)one.walks, (int)two.walks, States()), Is.EqualTo((67, 7, "NYYYUN")));
        inspector.Choose("walks", "All");
        inspector.Choose("walks", "Sand");
        Assert.That(((int)one.walks, inspector.Leaf("walks").Text), Is.EqualTo((-3, "Grass, Water")));
        inspector.Choose("walks", "None");
        Assert.That((two.walks, States(), inspector.Edits.Count), Is.EqualTo((Terrain.None, "YNNNNN", 4)));
    }

    [Test]
    public void Enums_and_bools_get_the_controls_that_are_asked_for()
    {
        var target = new Choosy();
        var inspector = new Inspector(target);
        inspector.Choose("tenon_huge", "Top");
        inspector.Choose("mask", "Ice");
        inspector.Choose("found", "Ice");
        Assert.That((target.huge, target.mask, target.found), Is.EqualTo((Huge.Top, Element.Ice, Element.Ice)));
        Assert.That((inspector.Leaf("mask").Control, inspector.Leaf("found").IsSearchable), Is.EqualTo((Control.Mask, true)));
        Assert.That((inspector.Leaf("armed").Control, inspector.Leaf("armed").ToggleTexts),
            Is.EqualTo((Control.ToggleButton, ("Yes", "No"))));
    }

    [Test]
    public void A_dropdown_is_fed_by_a_member_or_by_the_neighbouring_cell()
    {
        var target = new Choosy { sizes = { ["cat"] = 0 }, kinds = ["horse", "ox"], counts = [0, 0] };
        var inspector = new Inspector(target);
        inspector.Choose("speed", "Fast");
        Assert.That((target.speed, inspector.Leaf("speed").Text), Is.EqualTo((2.5f, "Fast")));
        Assert.That(inspector.Choices("tenon_sizes.Array.data[0].value"), Are.These("1", "2", "3"));
        Assert.That(inspector.Choices("counts.Array.data[1]"), Are.These("1", "2"));

        Assert.That(inspector.Choices("kind"), Are.These("horse", "ox"));
        target.kinds.Add("yak");
        inspector.Choose("kind", "yak");
        Assert.That(target.kind, Is.EqualTo("yak"));
    }

    [TestCase("tagName", "Tags of ValueTests.Named")]
    [TestCase("layer", "Layers of ValueTests.Named", 3)]
    [TestCase("sorting", "SortingLayers of ValueTests.Named", 3)]
    [TestCase("axis", "InputAxes of ValueTests.Named")]
    [TestCase("scene", "Levels/First", "First")]
    [TestCase("parameter", "AnimatorParameters of Animator", 3)]
    [TestCase("property", "ShaderProperties of ValueTests.Named")]
    [TestCase("method", "Wave")]
    [TestCase("effect", "Burn", "Tenon.Tests.Storage.Burn, Tenon.Tests")]
    public void A_picker_offers_the_projects_names_and_stores_name_or_number(string field, string label, object stored = null)
    {
        var target = new Named();
        var inspector = new Inspector(target);
        inspector.Choose(field, label);
        Assert.That(typeof(Named).GetField(field).GetValue(target), Is.EqualTo(stored ?? label));
        Assert.That(inspector.Leaf(field).Text, Is.EqualTo(label));
    }

    [Test]
    public void A_name_that_no_longer_exists_is_reported() =>
        Assert.That(new Inspector(new Named { scene = "Frist", method = "Wav" }).Messages, Are.These(
        "Layer is 0, which is no layer.", "Sorting is 0, which is no sorting layer.",
        "Scene is 'Frist', which is no scene in the build; 'First' is one.",
        "Method is 'Wav', and ValueTests.Named has no such method without parameters."));

    [Test]
    public void Randomize_gives_each_object_its_own_value_within_the_bounds()
    {
        var targets = Enumerable.Range(0, 60).Select(_ => new Tools()).ToArray();
        new Inspector(targets) { Random = new System.Random(1) }["die"].Actions.Single().Run();
        Assert.That(targets.Select(target => target.die).Distinct(), Are.TheseInAnyOrder(1, 2, 3, 4, 5, 6));
    }

    [Test]
    public void A_vector_is_reset_normalized_copied_and_pasted()
    {
        var target = new Tools { way = new Vector3(3, 0, 4) };
        var inspector = new Inspector(target);
        double[] After(string action)
        {
            inspector["way"].Actions.Single(item => item.Label == action).Run();
            return inspector.Leaf("way").Parts;
        }

        Assert.That(After("Copy"), Are.These(3, 0, 4));
        Assert.That(After("Normalize"), Are.These(0.6, 0, 0.8));
        Assert.That(After("Reset"), Are.These(1, 1, 1));
        Assert.That(After("Paste"), Are.These(3, 0, 4));
    }

    [Test]
    public void A_value_is_dragged_as_a_copy_or_taken_from_another_objects_member()
    {
        var target = new Tools { from = [1, 2] };
        var inspector = new Inspector(target);
        var dragged = ValueTransfer.Take(inspector["from"]);
        Assert.That((inspector["from"].IsDraggable, ValueTransfer.Accepts(inspector["to"], dragged),
            ValueTransfer.Accepts(inspector["die"], dragged)), Is.EqualTo((true, true, false)));
        ValueTransfer.Put(inspector["to"], dragged);
        Assert.That(target.to, Is.EqualTo(target.from).And.Not.SameAs(target.from));

        var sources = ValueTransfer.Sources(inspector["mass"], [new Bounded { between = 7 }]);
        Assert.That(inspector["mass"].CanAssignFrom);
        Assert.That(sources.Select(source => source.Label), Has.Member("Bounded/least").And.No.Member("Bounded/size"));
        ValueTransfer.Put(inspector["mass"], sources.Single(source => source.Label == "Bounded/between"));
        Assert.That(target.mass, Is.EqualTo(5), "and it is constrained");
    }

    [Test]
    public void An_object_of_a_scene_is_refused_where_only_assets_go()
    {
        var target = new Tools { prefab = new GameObject { name = "Hero" } };
        var inspector = new Inspector(target);
        Assert.That(inspector.Messages, Are.These("Prefab must be an asset, but Hero is in a scene."));
        Assert.That(ValueTransfer.Accepts(inspector["prefab"], target.prefab), Is.False);
        inspector.Assets.Add(target.prefab);
        inspector.Tree.Update();
        Assert.That(inspector.Messages, Is.Empty);
    }

    [TestCase(" 1,5 ", "1.5")]
    [TestCase("1 000,25", "1000.25")]
    [TestCase("−2", "-2")]
    [TestCase("1,500", "'1,500' can be read in two ways. Type 1.5 or 1500.")]
    [TestCase("1 5", "'1 5' is not a number such as 1.5.")]
    [TestCase("1.000,5", "'1.000,5' is not a number such as 1.5.")]
    public void A_typed_number_is_understood_or_refused(string typed, string outcome)
    {
        var inspector = new Inspector(new Choosy());
        inspector.Leaf("tenon_price").Set(typed);
        Assert.That(inspector.Messages.SingleOrDefault() ?? inspector.Leaf("tenon_price").EditText, Is.EqualTo(outcome));
    }

    private sealed class Bounded : MonoBehaviour
    {
        [MaxValue(nameof(most))] public int least = 2;
        [MinValue(nameof(least))] public int most = 10;
        [Slider(nameof(least), "most")] public float between = 4;
        [ProgressBar(0, nameof(most))] public float bar = 99;
        [MinMaxSlider(0, 24)] public Vector2Int hours;
        [MaxValue(0.1f)] public float tenth;
        [MinValue(0)] public Vector3 size;
        [UnityEngine.Range(0, 3), Min(0)] public int unitys;
    }

    [TenonSerializable]
    private sealed partial class Choosy : MonoBehaviour
    {
        [EnumToggleButtons] public Terrain walks;
        [Serialize, EnumToggleButtons] public Huge huge;
        [EnumMask] public Element mask;
        [SearchableEnum] public Element found;
        [ToggleButton("Yes", "No")] public bool armed;
        [Dropdown(nameof(Speeds))] public float speed;
        [Dropdown(nameof(kinds))] public string kind;
        [Serialize, Dropdown("UpTo(key.Length)")] public Dictionary<string, int> sizes = [];
        [ParallelTable("Herd")] public List<string> kinds = [];
        [ParallelTable("Herd"), Dropdown("UpTo(kinds.Length)")] public int[] counts;
        [Serialize] public decimal price;

        private static (string, float)[] Speeds => [("Slow", 1), ("Fast", 2.5f)];

        private static IEnumerable<int> UpTo(int most) => Enumerable.Range(1, most);
    }

    private sealed class Texts
    {
        [TextLength(3, 5)] public string name = "abc";
        [Matches("[A-Z]+[0-9]")] public string code;
        [IpAddress] public string server;
        [AssetPath(".png")] public string picture;
        [FolderPath] public string folder;
        [TextArea] public string notes;
    }

    private sealed class Named : MonoBehaviour
    {
        public Animator animator = new();
        [Tag] public string tagName;
        [Layer] public int layer;
        [SortingLayer] public int sorting;
        [InputAxis] public string axis;
        [Scene] public string scene;
        [AnimatorParam(nameof(animator))] public int parameter;
        [ShaderProperty] public string property;
        [MethodName] public string method;
        [TypeName(typeof(IEffect))] public string effect;

        private void Wave() => layer++;
    }

    private sealed class Tools : MonoBehaviour
    {
        [Randomize(1, 6)] public int die;
        [VectorTools(ResetTo = 1)] public Vector3 way;
        [Draggable] public List<int> from;
        public List<int> to;
        [AssignFrom, MaxValue(5)] public float mass;
        [AssetsOnly] public GameObject prefab;
    }
}
