using System.Reflection;

namespace Skirmish.Tests;

internal sealed class SaveTests : SavingTest
{
    private const string Modded = """
        {"$tenon":1,"wavesWon":2,"bag":{"a":3},
         "perks":[{"$type":"wards:ward","against":"Fire","share":0.25},{"$type":"toughness","health":4}]}
        """;

    private readonly List<string> _told = [];

    [SetUp]
    public void Forget() => _told.Clear();

    /// <summary>One test, since an assembly that has been loaded stays.</summary>
    [Test]
    public void A_mods_perk_is_set_aside_while_the_mod_is_absent_and_is_loaded_awarded_and_saved_once_it_is_there()
    {
        Assert.That(AllPerks(), Are.These("Swiftness", "Toughness"));
        File.WriteAllText(SavePath, Modded);
        var without = Slot.Load(_told.Add);
        Assert.That((without.wavesWon, without.bag["a"], without.perks.Single().Description), Is.EqualTo((2, 3, "Toughness: +4 health")));
        Assert.That(_told, Are.These("No installed mod has wards:ward. The whole save is kept as skirmish.json.modded."));
        Slot.Save(without);
        Slot.Save(without);
        Assert.That(File.ReadAllText(SavePath), Does.Not.Contain("ward"));
        Assert.That(File.ReadAllText(Slot.ModdedPath), Is.EqualTo(Modded));

        Assembly.LoadFrom(Path.Combine(AppContext.BaseDirectory, "Mods/Wards.dll"));
        Assert.That(AllPerks(), Are.These("Swiftness", "Toughness", "Ward"));
        Slot.Save(new SaveSlot(Slot.ModdedPath).Load(Assert.Fail));
        var hero = new Fighter("Hero", Team.Heroes, 10);
        Slot.Load(Assert.Fail).perks.ForEach(perk => perk.Apply(hero));
        hero.Hurt(4, Element.Fire);
        Assert.That((hero.Health, hero.MaxHealth), Is.EqualTo((11, 14)));
        Assert.That(File.ReadAllText(SavePath), Does.Contain("\"$type\": \"wards:ward\""));
    }

    [Test]
    public void No_save_is_no_trouble() =>
        Assert.That(new[] { Slot, new SaveSlot(SavePath + "/absent/slot") }.Select(slot => slot.Load(Assert.Fail)), Is.All.Null);

    [Test]
    public void A_damaged_save_gives_way_to_the_one_before_it()
    {
        Slot.Save(new SaveGame { wavesWon = 1 });
        Slot.Save(new SaveGame { wavesWon = 2 });
        File.WriteAllText(SavePath, "{\"wavesW");
        Assert.That(Slot.Load(_told.Add).wavesWon, Is.EqualTo(1));
        Assert.That(_told.Single(), Does.Contain("the one before it"));
    }

    [Test]
    public void A_damaged_save_with_none_before_it_is_named_and_kept()
    {
        File.WriteAllText(SavePath, "{\"wavesWon\": -1}");
        Assert.That(Slot.Load(_told.Add), Is.Null);
        Assert.That(_told.Single(), Does.Contain("a new game begins").And.Contain("wavesWon"));
        Slot.Save(new SaveGame());
        Assert.That(File.ReadAllText(SavePath + ".damaged"), Does.Contain("-1"));
    }

    private static List<string> AllPerks()
    {
        var (game, names) = (new SaveGame(), new List<string>());
        while (game.LearnPerk() is { } perk)
            names.Add(perk.GetType().Name);
        return names;
    }
}
