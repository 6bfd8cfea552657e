using System.Text.Json;

namespace Tenon.Tests.Bulk;

internal sealed class GetTests : BulkTest
{
    [TestCase("damage", "3 10")]
    [TestCase("speed", "0 1.5")]
    [TestCase("element", "'IceCold' 'Fire'")]
    [TestCase("targets", "0 'Allies, Foes'")]
    [TestCase("levels", "[1,2,3] [4,5]")]
    [TestCase("levels[2]", "3 null")]
    [TestCase("stats", "{'str':3,'agility':0} {'str':3,'agility':0}")]
    [TestCase("tint.a", "1 1")]
    [TestCase("prefab", "'Assets/Imp.prefab' null")]
    [TestCase("range", "20 -")]
    [TestCase("charges", "null null")]
    [TestCase("IsRare", "false false")]
    public void A_class_gives_the_typed_values_of_its_objects_and_of_its_heirs(string field, string expected) =>
        Assert.That(Get("Weapon", field), Is.EqualTo(expected));

    [Test]
    public void Values_are_resolved_through_variants_and_instances()
    {
        var objects = Objects("Game.Unit", "health", "friends").Select(item => JsonSerializer.Serialize(item).Replace('"', '\''));
        Assert.That(objects, Is.EqualTo(new List<string>
        {
            "{'file':'Assets/Elite.prefab','object':'Elite','type':'Game.Unit','values':{'health':50,'friends':['Assets/Elite.prefab']}}",
            "{'file':'Assets/Imp.prefab','object':'Imp','type':'Game.Unit','values':{'health':10,'friends':['Assets/Imp.prefab']}}",
            "{'file':'Assets/Main.unity','object':'Guard','type':'Game.Unit','values':{'health':10,'friends':['Assets/Main.unity#Guard']}}",
            "{'file':'Assets/Main.unity','object':'Boss','type':'Game.Unit','values':{'health':50,'friends':['Assets/Main.unity#Boss']}}",
        }));
    }

    [TestCase("Weapon", "damage > 5 && element == Element.Fire", "damage", "10")]
    [TestCase("Weapon", "name == \"Bow\"", "damage", "3")]
    [TestCase("Unit", "health > 10", "health", "50 50")]
    [TestCase(Main, "power < 2", "power", "1 1")]
    [TestCase(Imp + ":Transform", "m_LocalPosition.y > 0.5", "localPosition.y", "1 1")]
    public void A_condition_picks_objects(string subject, string condition, string field, string expected) =>
        Assert.That(Get(subject, field, "--where", condition), Is.EqualTo(expected));

    [TestCase(Main + "#Boss", "health", "50")]
    [TestCase(Main + "#Boss/Hand:Glow", "power", "1")]
    [TestCase(Main + "#&10", "name", "'Hall'")]
    [TestCase(Imp + "#Hand", "power", "1")]
    [TestCase(Imp + "#Imp/Hand", "m_IsActive", "true")]
    [TestCase("Assets:Ranged", "damage", "3")]
    [TestCase("./assets/SWORD.asset", "damage", "10")]
    public void A_subject_can_be_a_file_or_an_object_in_one(string subject, string field, string expected) =>
        Assert.That(Get(subject, field), Is.EqualTo(expected));

    [TestCase("Wepon", "damage", "Did you mean 'Game.Weapon'?")]
    [TestCase("Weapon", "damge", "Did you mean 'damage'?")]
    [TestCase("Weapon", "stats.stre", "stats has no field 'stre'. Did you mean 'str'?")]
    [TestCase("Weapon", "levels[x]", "'x' is no index")]
    [TestCase("Weapon", "a..b", "is not a field")]
    [TestCase("Stats", "str", "no component or asset")]
    [TestCase("Assets/Swrd.asset", "damage", "Did you mean 'Assets/Sword.asset'?")]
    [TestCase(Main + "#Gaurd", "health", "Did you mean 'Guard'?")]
    [TestCase(Main + "#Guard:Glow", "power", "It has: Transform, Unit")]
    [TestCase(Main, "helth", "Did you mean 'health'?")]
    public void A_wrong_name_is_refused_with_the_nearest_right_one(string subject, string field, string reason) =>
        Project.Tenon("get", subject, field).IsRefusal(reason);

    [Test]
    public void A_wrong_condition_is_refused()
    {
        Project.Tenon("get", "Weapon", "--where", "damge > 1").IsRefusal("Did you mean 'damage'?");
        Project.Tenon("get", "Weapon", "--where", "element == Fire").IsRefusal("Did you mean 'Element.Fire'?");
        Project.Tenon("get", Sword, "--where", "damage = 1").IsRefusal("Did you mean '=='?");
        Project.Tenon("get", Main, "--where", "helth > 1").IsRefusal("Did you mean 'health'?");
    }

    [Test]
    public void No_match_is_said()
    {
        var run = Succeeds("get", "Weapon", "--where", "damage > 99");
        Assert.That((run.Out, run.Error), Is.EqualTo(("", "tenon: No object matches 'Weapon' and the condition.\n")));
    }

    [Test]
    public void What_cannot_be_read_is_left_out_and_counted()
    {
        Project.Replace(Sword, "  computed: 1\n", "").Replace(Bow, "damage: 3", "damage: ten")
            .Add("Assets/Big.asset", "version https://git-lfs.github.com/spec/v1\noid sha256:0\nsize 1\n");
        Assert.That(Get("Weapon", "computed"), Is.EqualTo("1 -"));
        Assert.That(Project.Tenon("get", "Weapon", "computed", "damage", "--format", "json").Json.GetProperty("unverified").GetInt32(),
            Is.EqualTo(3));
        Assert.That(Succeeds("get", "Weapon", "title", "--where", "damage > 1").Error, Does.Contain("Bow.asset").And.Contain("Big.asset"));
    }

    [Test]
    public void Text_and_csv_keep_the_users_text_as_text()
    {
        Succeeds("set", Sword, "title=a,\"b\"\u001b");
        Assert.That(Succeeds("get", Sword, "title", "stats").Out, Is.EqualTo(
            "Assets/Sword.asset  Sword  Game.Weapon\n  title: a,\"b\"\\u001B\n  stats: {\"str\":3,\"agility\":0}\n1 object in 1 file.\n"));
        Assert.That(Succeeds("get", "Weapon", "title", "range", "--format", "csv").Out, Is.EqualTo(
            "file,object,type,title,range\nAssets/Bow.asset,Bow,Game.Ranged,,20\nAssets/Sword.asset,Sword,Game.Weapon,\"a,\"\"b\"\"\u001b\",\n"));
    }
}
