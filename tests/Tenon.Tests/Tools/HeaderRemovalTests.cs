using System.Numerics;
using Tenon.Model.Tools;

namespace Tenon.Tests.Tools;

internal sealed class HeaderRemovalTests
{
    private static readonly LocalPose Uneven = new(Vector3.One, Quaternion.Identity, new Vector3(1, 2, -3));

    [Test]
    public void Children_take_the_place_of_nested_headers_in_order()
    {
        var scene = new Item("scene", new("a"),
            Header(new("b", Header(new Item("c"))), Header(new("d"), Header(), new("e")), new("f")), new("g"));
        Assert.That(HeaderRemoval.Run(scene.Children, true), Is.Empty);
        Assert.That(scene.ToString(), Is.EqualTo("scene(a b(c) d e f g)"));
    }

    [TestCase(true, "scene(a b keep(c))")]
    [TestCase(false, "scene(#(a) b keep(c))")]
    public void An_objects_own_choice_beats_the_projects(bool removes, string expected)
    {
        var scene = new Item("scene", Header(new Item("a")), new("remove", new Item("b")) { Wish = HeaderWish.Remove },
            new("keep", new Item("c")) { Wish = HeaderWish.Keep });
        Assert.That((HeaderRemoval.Run(scene.Children, removes).Count, scene.ToString()), Is.EqualTo((0, expected)));
    }

    [Test]
    public void Every_object_keeps_its_place_in_the_world_and_whether_it_is_active()
    {
        var (random, removed) = (new Random(1), 0);
        float Any() => random.NextSingle() * 4 - 2;
        Item Tree(int depth) => new("x", [.. Enumerable.Range(0, depth == 0 ? 0 : random.Next(4)).Select(_ => Tree(depth - 1))])
        {
            Wish = random.Next(2) == 0 ? HeaderWish.Remove : HeaderWish.NoHeader,
            IsActive = random.Next(4) > 0,
            Pose = new LocalPose(new(Any(), Any(), Any()),
                Quaternion.CreateFromYawPitchRoll(random.Next(2) == 0 ? Any() : MathF.PI / 2, random.Next(2) * MathF.PI / 2, 0),
                random.Next(2) == 0 ? new Vector3(Any()) : new Vector3(Any(), Any(), Any())),
        };

        for (var run = 0; run < 200; run++)
        {
            var scene = new Item("scene", Tree(4), Tree(2));
            var before = scene.All.ToDictionary(item => item, item => (item.World, item.IsAwake));
            var kept = HeaderRemoval.Run(scene.Children, true);
            Assert.That(scene.All.Count(item => item.Wish == HeaderWish.Remove), Is.EqualTo(kept.Count));
            Assert.That(scene.All, Is.EqualTo(before.Keys.Where(item => item.Wish == HeaderWish.NoHeader || item.Parent != null)));
            removed += before.Count - scene.All.Count();
            foreach (var item in scene.All)
            {
                var drift = item.World - before[item].World;
                Assert.That(Enumerable.Range(0, 16).Max(cell => Math.Abs(drift[cell / 4, cell % 4])), Is.LessThan(1e-3));
                Assert.That(item.IsAwake, Is.EqualTo(before[item].IsAwake));
            }
        }

        Assert.That(removed, Is.GreaterThan(500));
    }

    [TestCase(90, 0)]
    [TestCase(30, 1)]
    public void An_uneven_scale_keeps_a_header_only_if_it_shears(int degrees, int kept)
    {
        var turned = new LocalPose(default, Quaternion.CreateFromAxisAngle(Vector3.UnitZ, degrees * MathF.PI / 180), Vector3.One);
        var scene = new Item("scene", new Item("#", new Item("a") { Pose = turned }) { Wish = HeaderWish.Remove, Pose = Uneven });
        Assert.That(HeaderRemoval.Run(scene.Children, true), Has.Count.EqualTo(kept).And.All.Contains("shears 'a'"));
    }

    [TestCase(0, "other components")]
    [TestCase(1, "'Spawner' refers to it")]
    [TestCase(2, "UI's layout")]
    [TestCase(3, "UI's layout")]
    [TestCase(4, "clips of 'top'")]
    public void A_header_stays_where_removing_it_would_change_the_game(int fault, string reason)
    {
        var header = Header(new Item("a"));
        (header.HasOtherComponents, header.User, header.IsRectangle) = (fault == 0, fault == 1 ? "Spawner" : null, fault == 2);
        var top = new Item("top", new Item("arm", header, Header()) { IsRectangle = fault == 3 }) { IsAnimated = fault == 4 };
        Assert.That(HeaderRemoval.Run([top], true).Single(), Does.Contain("'top/arm/#'").And.Contain(reason));
        Assert.That(top.ToString(), Is.EqualTo("top(arm(#(a)))"));
    }

    [Test]
    public void What_is_under_an_EditorOnly_header_is_not_rescued()
    {
        var scene = new Item("scene", new Item("#", new Item("a")) { Wish = HeaderWish.Remove, IsEditorOnly = true });
        Assert.That((HeaderRemoval.Run(scene.Children, true).Count, scene.ToString()), Is.EqualTo((0, "scene(#(a))")));
    }

    private static Item Header(params Item[] children) => new("#", children) { Wish = HeaderWish.AsTheProject };

    private sealed class Item : ISceneObject
    {
        private readonly List<Item> _children;
        private bool _isUnpacked;

        public Item(string name, params Item[] children)
        {
            (Name, _children) = (name, [.. children]);
            _children.ForEach(child => child.Parent = this);
        }

        public Item Parent { get; private set; }

        public string Name { get; }

        public HeaderWish Wish { get; init; }

        public IReadOnlyList<ISceneObject> Children => [.. _children];

        public bool IsEditorOnly { get; init; }

        public bool IsRectangle { get; set; }

        public bool IsAnimated { get; init; }

        public bool HasOtherComponents { get; set; }

        public string User { get; set; }

        public bool IsActive { get; set; } = true;

        public LocalPose Pose { get; set; } = new(default, Quaternion.Identity, Vector3.One);

        public bool IsAwake => IsActive && Parent?.IsAwake != false;

        public IEnumerable<Item> All => _children.SelectMany(child => child.All).Prepend(this);

        public Matrix4x4 World => Matrix4x4.CreateScale(Pose.Scale) * Matrix4x4.CreateFromQuaternion(Pose.Rotation)
            * Matrix4x4.CreateTranslation(Pose.Position) * (Parent?.World ?? Matrix4x4.Identity);

        public void Unpack() => _isUnpacked = true;

        public void MoveBefore(ISceneObject other)
        {
            Assert.That(Parent._isUnpacked, "a prefab instance's objects cannot be moved");
            Destroy();
            Parent = ((Item)other).Parent;
            Parent._children.Insert(Parent._children.IndexOf((Item)other), this);
        }

        public void Destroy()
        {
            Parent._children.Remove(this);
            Parent = null;
        }

        public override string ToString() => _children.Count == 0 ? Name : $"{Name}({string.Join(' ', _children)})";
    }
}
