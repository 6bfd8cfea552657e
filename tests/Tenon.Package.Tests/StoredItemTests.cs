namespace Tenon.Tests.Package;

internal sealed class StoredItemTests : ItemCollectionTest
{
    // With other fingerprints, each value that a released Tenon has generated would count as edited by hand.
    [Test]
    public void Generated_values_have_the_fingerprints_that_assets_hold()
    {
        new Wands().Run(Weapons);
        var golden = Path.Combine(Prerequisites.RepositoryRoot, "tests/Golden/Version1/Output/fingerprints.txt");
        Assert.That(Weapons[0].GeneratedValues, Is.EquivalentTo(File.ReadAllLines(golden)));
    }

    private sealed class Wands : ItemGenerator<ItemCollection<Weapon>>
    {
        public override IEnumerable<ItemTemplate> GetTemplates(ItemCollection<Weapon> collection) =>
            [new Template { Name = "Oak", ItemType = typeof(Wand) }];
    }

    private sealed class Template : ItemTemplate
    {
        public string label = "Eiche é";
        public int damage = 30;
        public List<string> words = ["a", ""];
        public Dictionary<string, int> costs = new() { ["mana"] = 2 };
    }
}
