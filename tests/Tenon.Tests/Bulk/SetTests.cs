using static Tenon.Tests.Support.Yml;

namespace Tenon.Tests.Bulk;

internal sealed class SetTests : BulkTest
{
    [TestCase("damage=12", "damage", "12")]
    [TestCase("damage += 2", "damage", "12")]
    [TestCase("speed*=1.1", "speed", "1.65")]
    [TestCase("speed/=2", "speed", "0.75")]
    [TestCase("title=A: b", "title", "'A: b'")]
    [TestCase("title=\"A: b\"", "title", "'A: b'")]
    [TestCase("title+= Blade", "title", "'Old Blade'")]
    [TestCase("title=", "title", "''")]
    [TestCase("element=Element.IceCold", "element", "'IceCold'")]
    [TestCase("targets=Self|Foes", "targets", "'Foes, Self'")]
    [TestCase("targets-=Allies", "targets", "'Foes'")]
    [TestCase("stats.agility=2", "stats", "{'str':3,'agility':2}")]
    [TestCase("stats={str: 9}", "stats", "{'str':9,'agility':0}")]
    [TestCase("levels[1]*=3", "levels", "[4,15]")]
    [TestCase("levels+=7", "levels", "[4,5,7]")]
    [TestCase("levels=[]", "levels", "[]")]
    [TestCase("drops=[{\"prefab\":\"Assets/Imp.prefab\"}]", "drops", "[{'prefab':'Assets/Imp.prefab','count':1}]")]
    [TestCase("tint=#FF000080", "tint.g", "0")]
    [TestCase("offset=(4, 5, 6)", "offset", "{'x':4,'y':5,'z':6}")]
    [TestCase("offset*=2", "offset", "{'x':2,'y':4,'z':6}")]
    [TestCase("mask=5", "mask", "{'m_Bits':5}")]
    [TestCase("mask=-1", "mask", "{'m_Bits':4294967295}")]
    [TestCase("mask=Default|Ground", "mask", "{'m_Bits':5}")]
    [TestCase("speed=0.5f", "speed", "0.5")]
    [TestCase("unit=Assets/Elite.prefab", "unit.health", "50")]
    [TestCase("prefab=Assets/Imp.prefab#Hand", "prefab", "'Assets/Imp.prefab#Imp/Hand'")]
    [TestCase("upgrade=Assets/Bow.asset", "upgrade", "'Assets/Bow.asset'")]
    [TestCase("effect=Chill", "effect", "{'$type':'Game.Chill','time':2}")]
    [TestCase("effect={$type: Burn, then: Chill}", "effect",
        "{'$type':'Game.Burn','time':2,'heat':0,'then':{'$type':'Game.Chill','time':2}}")]
    [TestCase("resistances[Fire]=0.5", "resistances", "[{'key':'Fire','value':0.5}]")]
    [TestCase("resistances={IceCold: 2}", "resistances[IceCold]", "2")]
    [TestCase("charges=4", "charges", "4")]
    [TestCase("IsRare=true", "IsRare", "true")]
    public void A_value_reads_back_as_it_was_set(string assignment, string field, string expected)
    {
        Succeeds("set", Sword, assignment);
        Assert.That(Get(Sword, field), Is.EqualTo(expected));
        Assert.That(Project.Check().Findings, Is.Empty);
    }

    [Test]
    public void All_that_get_prints_can_be_set()
    {
        Succeeds("set", Sword, "effect=Burn", "effect.then=Chill", "resistances[Fire]=1", "drops+={count: 4}", "charges=2", "unit=" + Imp,
            "tint.r=0.1");
        var values = Objects(Sword)[0].GetProperty("values");
        Succeeds(["new", "Weapon", "Assets/Copy.asset", .. values.EnumerateObject()
            .Select(field => $"{field.Name}={field.Value.GetRawText()}")]);
        Assert.That(Objects("Assets/Copy.asset")[0].GetProperty("values").GetRawText(), Is.EqualTo(values.GetRawText()));
    }

    [Test]
    public void An_edit_changes_its_own_lines_alone_and_a_dry_run_changes_nothing()
    {
        var before = Files();
        Assert.That(Patch("set", "Weapon", "damage*=1.1", "--where", "damage > 5"), Is.EqualTo(Lines("-damage: 10", "+damage: 11")));
        AssertSame(Files(), before);
        Assert.That(Replaces(["set", "Weapon", "damage*=1.1", "--where", "damage > 5"], ("damage: 10", "damage: 11")).Out,
            Does.Contain("1 object changed, in 1 file."));
    }

    [Test]
    public void A_value_that_the_file_lacks_is_written_whole_from_its_initializer() => Assert.That(
        Patch("set", Sword, "offset.y=7", "tint.r=0"), Is.EqualTo(Lines("+tint: {r: 0, g: 1, b: 1, a: 1}", "+offset: {x: 1, y: 7, z: 3}")));

    [Test]
    public void Zero_has_no_sign()
    {
        Project.Replace(Sword, "speed: 1.5", "speed: -1");
        Replaces(["set", Sword, "speed+=1"], ("speed: -1", "speed: 0"));
    }

    [Test]
    public void Rounding_is_noted() => Assert.That(Succeeds("set", Bow, "damage*=1.1").Out, Does.Contain("3.3 is rounded to 3"));

    [TestCase("damage=ten", "'ten' is not a whole number")]
    [TestCase("damage=1.5", "'1.5' is not a whole number")]
    [TestCase("damage=101", "above its maximum of 100")]
    [TestCase("damage*=1e12", "does not fit")]
    [TestCase("damage/=0", "divided by zero")]
    [TestCase("damge=1", "Did you mean 'damage'?")]
    [TestCase("element=Fier", "Did you mean 'Fire'?")]
    [TestCase("element=7", "no value of Element")]
    [TestCase("element+=1", "no number")]
    [TestCase("levels[5]=1", "has no row 5")]
    [TestCase("stats={stre: 1}", "Did you mean 'str'?")]
    [TestCase("offset=1,2", "is not (x, y, z)")]
    [TestCase("prefab=Assets/Bow.asset", "is no GameObject")]
    [TestCase("prefab=Assets/Inp.prefab", "Did you mean 'Assets/Imp.prefab'?")]
    [TestCase("prefab=Assets/Main.unity#Hall", "point into the scene")]
    [TestCase("effect=Brun", "Did you mean 'Burn'?")]
    [TestCase("effect.time=1", "effect is null")]
    [TestCase("resistances[Fire]+=1", "has no key Fire")]
    [TestCase("mask=1.5", "is no layer")]
    [TestCase("prefab=", "is no reference")]
    [TestCase("name=Axe", "name of its file")]
    public void A_wrong_assignment_names_the_object_and_writes_nothing(string assignment, string reason) =>
        Stops(["set", "Weapon", "speed=9", assignment], "Assets/Sword.asset", "Sword (Weapon)", reason);

    [Test]
    public void A_field_of_another_object_is_not_set_through_a_reference()
    {
        Succeeds("set", Sword, "upgrade=" + Bow);
        Stops(["set", Sword, "upgrade.damage=1"], "lies in another object");
    }

    [Test]
    public void A_constraint_that_was_broken_before_does_not_stop_another_edit()
    {
        Project.Replace(Sword, "damage: 10", "damage: 500");
        Succeeds("set", Sword, "speed=2");
        Stops(["set", Imp, "cap=5"], "health is 10, above its maximum of 5");
    }

    [Test]
    public void A_subject_that_matches_nothing_says_so()
    {
        Project.Behaviour("Unused", "public int size;");
        Stops(["set", "Unused", "size=1"], "No object matches 'Unused'");
        Assert.That(Replaces(["set", "Weapon", "damage=1", "--where", "damage > 99"]).Out, Does.Contain("No object matches"));
    }

    [Test]
    public void A_class_changes_each_object_once_and_overrides_only_what_the_prefab_does_not_give()
    {
        var scene = Project.Read(Main);
        Assert.That(Replaces(["set", "Unit", "health*=2"], ("health: 10", "health: 20"), ("value: 50", "value: 100")).Out,
            Does.Contain("4 objects changed, in 2 files."));
        Assert.That((Get("Unit", "health"), Project.Read(Main)), Is.EqualTo(("100 20 20 100", scene)));

        Succeeds("set", "Unit", "effect=Burn", "effect.heat=3", "ammo[arrow]=4", "waves+=2");
        Assert.That((Get("Unit", "effect.heat"), Get("Unit", "waves[1]"), Project.Read(Main)), Is.EqualTo(("3 3 3 3", "2 2 2 2", scene)));
    }

    [Test]
    public void An_instance_is_overridden_where_its_prefab_is_not_selected_or_would_give_it_another_value()
    {
        Succeeds("set", "Unit", "health+=1", "--where", "name == \"Guard\"");
        Assert.That(Overrides(Main), Is.EqualTo(Lines("m_Name=Guard", "health=11", "m_Name=Boss")));

        // The prefab gets a second row, which the guard has already under an override of the first key.
        Succeeds("set", Imp, "ammo[a]=1");
        Succeeds("set", Main + "#Guard", "ammo={b: 1}");
        Succeeds("set", "Unit", "ammo[b]=2");
        Assert.That(Get(Main, "ammo"), Is.EqualTo("[{'key':'b','value':2}] [{'key':'a','value':1},{'key':'b','value':2}]"));
    }

    [TestCase("health=10")]
    [TestCase("home=0,2,0", "home.y=2")]
    [TestCase("waves+=7", "waves.Array.size=2", "waves.Array.data[1]=7")]
    [TestCase("friends+=#Hall", "friends.Array.size=2", "friends.Array.data[1]=")]
    [TestCase("localPosition.x=3", "m_LocalPosition.x=3")]
    public void A_write_to_an_instance_is_the_overrides_that_differ_and_no_more(string assignment, params string[] expected)
    {
        Succeeds("set", Main + "#Guard", assignment);
        Assert.That(Overrides(Main).Where(change => !change.StartsWith("m_Name", StringComparison.Ordinal)), Is.EqualTo(expected));
    }

    [Test]
    public void A_stub_is_added_for_a_reference_into_an_instance_and_goes_with_that_reference()
    {
        Succeeds("add", Main + "#Hall", "component", "Unit");
        var before = Files();
        Assert.That(Patch("set", Main + "#Hall", "target=#Guard/Hand"), Has.One.EndsWith(" stripped"));
        Succeeds("set", Main + "#Hall", "target=#Guard/Hand");
        Assert.That(Get(Main + "#Hall", "target"), Is.EqualTo("'Assets/Main.unity#Guard/Hand'"));
        Succeeds("set", Main + "#Hall", "target=null");
        AssertSame(Files(), before);
    }

    [Test]
    public void An_object_that_fails_the_condition_but_follows_its_prefab_is_named()
    {
        var output = Succeeds("set", "Unit", "health=7", "--where", "name == \"Imp\"").Out;
        Assert.That(output, Does.Contain("Guard (Unit): It does not pass --where, but it changes too").And.Not.Contain("Boss"));
    }

    [Test]
    public void The_overrides_of_a_models_instance_can_be_set_and_the_rest_of_it_is_said_to_be_left_out()
    {
        Project.Add("Assets/Rock.fbx", "")
            .Objects("Assets/Cave.unity", Placed(100, "Assets/Rock.fbx", (7, "m_Name", "Rock"), (8, "m_LocalPosition.x", "2")));
        Replaces(["set", "Assets/Cave.unity#Rock", "m_LocalPosition.x+=5"], ("value: 2\n", "value: 7\n"));
        Assert.That(Succeeds("set", "Transform", "localPosition.x=1").Out,
            Does.Contain("Rock (Imported object): Any Transform in it is left out"));
        Assert.That(Project.Tenon("get", "Transform", "--format", "json").Json.GetProperty("unverified").GetInt32(), Is.EqualTo(1));
        Stops(["set", "Assets/Cave.unity#Rock", "m_IsActive=false"], "only its overrides are known");
    }

    [Test]
    public void What_cannot_be_verified_without_the_engines_types_is_noted_or_refused()
    {
        Project.Objects("Assets/Sign.prefab", Thing(10, "Sign", 0, [20], []),
            $"--- !u!212 &20\nSpriteRenderer:\n  m_GameObject: {Ref(10)}\n  m_SortingOrder: 2\n  m_Sprite: {Null}\n  m_ProbeAnchor: {Null}\n");
        Assert.That(Succeeds("set", "SpriteRenderer", "sortingOrder*=1.1").Out, Does.Contain("If that is an integer, it cannot hold 2.2"));
        Assert.That(Succeeds("set", "SpriteRenderer", "probeAnchor=" + Sword).Out, Does.Contain("is not verified"));
        Stops(["set", "SpriteRenderer", "sprite=" + Sword], "is no Sprite");
        Stops(["set", "Assets/Sign.prefab#Sign", "layer=99"], "'99' is no layer");
        Replaces(["set", "Assets/Sign.prefab#Sign", "layer=Ground"], ("m_Layer: 0\n  m_Name: Sign", "m_Layer: 2\n  m_Name: Sign"));
    }

    [Test]
    public void A_reference_to_one_of_two_like_components_is_printed_and_set_by_its_id()
    {
        Succeeds("add", Imp, "component", "Unit");
        Stops(["set", Sword, "unit=" + Imp], "fits 2 objects", $"{Imp}#&20");
        Succeeds("set", Sword, $"unit={Imp}#&20");
        Assert.That(Objects(Sword, "unit")[0].GetProperty("values").GetProperty("unit").GetString(), Is.EqualTo($"{Imp}#&20"));
    }

    [Test]
    public void A_path_that_fits_several_objects_is_refused()
    {
        Project.Replace(Main, "value: Boss", "value: Guard");
        Stops(["set", Main + "#Guard", "health=1"], "fits 2 objects", $"{Main}#&{100 ^ 20}");
        Succeeds("set", $"{Main}#&{100 ^ 20}", "health=1");
        Assert.That(Get(Main + "#Guard", "health"), Is.EqualTo("1 50"));
    }

    [Test]
    public void A_file_that_cannot_be_read_stops_a_write_until_it_is_skipped()
    {
        Project.Add("Assets/Level.unity", "version https://git-lfs.github.com/spec/v1\noid sha256:0\nsize 1\n");
        Stops(["set", "Unit", "health=1"], "Assets/Level.unity", "--skip");
        Succeeds("set", "Weapon", "damage=1");
        Succeeds("set", "Unit", "health=1", "--skip", "Assets/Level.unity", "--skip", Imp);
        Assert.That(Get("Unit", "health"), Is.EqualTo("1 10 1 1"));
    }

    [Test]
    public void A_broken_prefab_under_an_instance_stops_a_write_and_is_counted_by_a_query()
    {
        Project.Replace(Imp, "health: 10", "health: [10");
        Stops(["set", Main, "health=1"], "cannot be searched through", Imp);
        Assert.That(Succeeds("get", Main + ":Unit").Error, Does.Contain("unverified"));
    }

    [Test]
    public void A_file_keeps_its_encoding_and_line_ends()
    {
        var text = Project.Read(Sword).Replace("\n", "\r\n");
        Project.Write(Sword, [.. System.Text.Encoding.Unicode.GetPreamble(), .. System.Text.Encoding.Unicode.GetBytes(text)]);
        Succeeds("set", Sword, "damage=7", "stats.str=1");
        Assert.That(File.ReadAllBytes(Project.PathOf(Sword))[0], Is.EqualTo(0xFF));
        Assert.That(Project.Read(Sword).Replace("\r\n", ""), Does.Contain("damage: 7").And.Contain("str: 1").And.Not.Contain("\n"));
    }

    [Test]
    public void Rows_are_added_and_removed()
    {
        Succeeds("add", "Unit", "row", "drops");
        Succeeds("add", Main + "#Boss", "row", "drops");
        Assert.That(Get("Unit", "drops[1].count"), Is.EqualTo("null null null 1"));
        Succeeds("set", Sword, "resistances={Fire: 1, IceCold: 2}");
        Succeeds("remove", Sword, "row", "resistances[Fire]");
        Succeeds("remove", Sword, "row", "levels[0]");
        Assert.That((Get(Sword, "resistances"), Get(Sword, "levels")), Is.EqualTo(("[{'key':'IceCold','value':2}]", "[5]")));
        Stops(["add", Sword, "row", "damage"], "no list");
    }

    private static string[] Lines(params string[] lines) => lines;
}
