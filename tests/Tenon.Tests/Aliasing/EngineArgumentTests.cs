using UnityEngine;

namespace Tenon.Tests.Aliasing;

/// <summary>The engine-free runtime with the stand-in's types.</summary>
internal sealed class EngineArgumentTests
{
    [TestCase("at 1,-2.5,3e1", "1 -2.5 30")]
    [TestCase("at \"(1, 2, 3)\"", "1 2 3")]
    [TestCase("cells 1,-2 (3,4)", "1 -2 3 4")]
    [TestCase("tint GREEN", "0 1 0 1")]
    [TestCase("tint #ff000033", "1 0 0 0.2")]
    [TestCase("pixel #f80", "255 136 0 255")]
    [TestCase("pixel yellow", "255 235 4 255")]
    [SetCulture("de-DE")]
    public void A_word_gives_a_vector_or_colour_in_any_culture(string line, string expected)
    {
        var stage = new Stage();
        new CommandRunner().Add(stage).RunAsync(line).GetAwaiter().GetResult();
        Assert.That(string.Join(" ", stage.Told.Select(part => FormattableString.Invariant($"{part}"))), Is.EqualTo(expected));
    }

    [TestCase("at 1,5,2,5,3", "numbers in the form x,y,z")]
    [TestCase("at 1,,3", "numbers in the form x,y,z")]
    [TestCase("at 1,2,1e39", "numbers in the form x,y,z")]
    [TestCase("cells 1,2.5", "whole numbers in the form x,y")]
    [TestCase("tint #ggg", "a colour such as red")]
    [TestCase("tint ff0000", "a colour such as red")]
    public void A_word_that_is_neither_says_what_is_wanted(string line, string expected) =>
        Assert.That(new CommandRunner().Add(new Stage()).Check(line).Single().Reason, Does.Contain("must be " + expected));

    [Test]
    public void A_path_through_a_destroyed_object_is_broken()
    {
        var stage = new Stage { Asset = ScriptableObject.CreateInstance<Purse>() };
        var (get, set) = (Member.Getter<int>(stage, "Asset.Coins"), Member.Setter<int>(stage, "Asset.Coins"));
        var (boxed, call) = (Member.Getter<object>(stage, "Asset.Coins"), Member.Setter<int>(stage, "Asset.Pay"));
        set(3);
        call(1);
        Assert.That(get(), Is.EqualTo(2));
        UnityEngine.Object.DestroyImmediate(stage.Asset);
        foreach (var use in new TestDelegate[] { () => get(), () => set(1), () => boxed(), () => call(1) })
            Assert.That(Assert.Throws<TenonException>(use).Message, Does.Contain("'Asset' is unassigned or destroyed"));
    }

    private sealed class Purse : ScriptableObject
    {
        public int Coins { get; set; }

        public void Pay(int coins) => Coins -= coins;
    }

    private sealed class Stage
    {
        public Purse Asset { get; init; }

        public float[] Told { get; private set; }

        [Command] public void At(Vector3 place) => Told = [place.x, place.y, place.z];

        [Command] public void Cells(params Vector2Int[] cells) => Told = [.. cells.SelectMany(cell => new float[] { cell.x, cell.y })];

        [Command] public void Tint(Color colour) => Told = [colour.r, colour.g, colour.b, colour.a];

        [Command] public void Pixel(Color32 colour) => Told = [colour.r, colour.g, colour.b, colour.a];
    }
}
