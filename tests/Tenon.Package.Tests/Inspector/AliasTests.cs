using System.Xml.Linq;
using Tenon.Aliasing;
using Tenon.Editors;
using Tenon.Model.Data;
using Tenon.Model.Inspection;
using UnityEngine;

namespace Tenon.Tests.Package;

internal sealed class AliasTests : ViewTest
{
    private readonly List<AliasTable> _tables = [];
    private string _root;

    private static AliasScope Global => AliasScope.Global;

    [SetUp]
    public void Start()
    {
        _root = Directory.CreateTempSubdirectory("tenon").FullName;
        Application.dataPath = Directory.CreateDirectory(Path.Combine(_root, "Assets")).FullName;
        UnityAliases.Reset();
        SavedAliases.Forget();
    }

    [TearDown]
    public void Stop()
    {
        _tables.ForEach(table => table.OnDisable());
        _tables.Clear();
        Resources.Loaded.Clear();
        Directory.Delete(_root, recursive: true);
    }

    [Test]
    public void A_table_names_objects_while_it_is_enabled_and_logs_a_bad_entry()
    {
        var (flag, soldier, left) = (new GameObject(), new GameObject().AddComponent<Soldier>(), new List<object>());
        var table = Table("Raid", "Army", flag, null, soldier.gameObject);
        table.Scope.Left += (_, member) => left.Add(member);

        Assert.That(Debug.Messages, Are.These("error: AliasTable on 'Names': Object 1 of the alias 'Army' is missing, and was left out."));
        Assert.That(AliasScope.Named("raid").All<GameObject>("Army"), Are.These(flag, soldier.gameObject));
        Assert.That(table.Scope.All<Soldier>("Army"), Are.These(soldier));
        Assert.That((table.Scope.Contains("Army", soldier), Global.IsDefined("Army")), Is.EqualTo((true, false)));

        UnityEngine.Object.DestroyImmediate(flag);
        table.LateUpdate();
        Assert.That(left.Single(), Is.SameAs(flag));
        table.OnDisable();
        Assert.That((left.Count, table.Scope.All<GameObject>("Army").Count), Is.EqualTo((2, 0)));
    }

    [Test]
    public void A_marker_hands_its_own_and_its_tables_aliases_to_what_is_spawned()
    {
        var marker = new GameObject().AddComponent<AliasEntity>();
        marker.aliases.Add("Foes");
        marker.OnEnable();
        var (wave, foes) = (Table("Raid", "Wave", marker.gameObject).Scope, Table("", "Foes").Scope);
        Assert.That(wave.First<GameObject>("Wave"), Is.Null);

        var spawned = AliasEntity.HandOver(marker.gameObject.transform, new GameObject().AddComponent<Soldier>());
        AliasEntity.HandOver(new GameObject(), new GameObject());
        Assert.That(wave.All<Soldier>("Wave").Concat(foes.All<Soldier>("Foes")), Are.These(spawned, spawned));
        AliasScope.RemoveEverywhere(spawned);
        Assert.That(wave.All<GameObject>("Wave").Concat(foes.All<GameObject>("Foes")), Is.Empty);
    }

    [Test]
    public void An_entity_that_is_no_marker_is_in_its_aliases_while_it_is_enabled()
    {
        var entity = new GameObject().AddComponent<AliasEntity>();
        (entity.isSpawnMarker, entity.aliases) = (false, ["Player"]);
        entity.OnEnable();
        Assert.That(Global.First<AliasEntity>("Player"), Is.SameAs(entity));
        entity.OnDisable();
        Assert.That(Global.First<GameObject>("Player"), Is.Null);
    }

    [Test]
    public void A_trigger_fires_when_all_have_reached_a_place()
    {
        var (ann, bo, trigger) = (new GameObject(), new GameObject(), new GameObject().AddComponent<AliasTrigger>());
        Table("", "Army", ann, bo);
        Table("", "Gate", new GameObject());
        trigger.Conditions.Add(new PlaceCondition { who = "Army", place = "Gate", radius = 5, needsAll = true });
        bo.transform.position = new Vector3(3, 4.1f, 0);
        trigger.Update();
        Assert.That((trigger.HasFired, new PlaceCondition { who = "Army", place = "Gate" }.IsMet(Global)), Is.EqualTo((false, true)));
        bo.transform.position = new Vector3(3, 4, 0);
        trigger.Update();
        Assert.That(trigger.HasFired, Is.True);
    }

    [Test]
    public void A_trigger_that_is_switched_off_cannot_be_fired([Values] bool isEnabled, [Values] bool isActive)
    {
        var trigger = new GameObject().AddComponent<AliasTrigger>();
        trigger.enabled = isEnabled;
        trigger.gameObject.SetActive(isActive);
        trigger.Fire();
        Assert.That(trigger.HasFired, Is.EqualTo(isEnabled && isActive));
    }

    [Test]
    public void A_command_gets_components_and_a_build_is_told_to_keep_it()
    {
        var soldier = new GameObject().AddComponent<Soldier>();
        Table("", "Army", new GameObject(), soldier.gameObject);
        new CommandRunner().Add(typeof(Soldier)).RunAsync("aim Army Army").Wait();
        Assert.That(soldier.target.Name, Is.EqualTo("Army"));

        Find(typeof(Soldier));
        var kept = XDocument.Load(new CommandLinkerHook().GenerateAdditionalLinkXmlFile(null, null)).Descendants("method").Single();
        Assert.That(((string)kept.Parent.Attribute("fullname"), (string)kept.Attribute("name")),
            Is.EqualTo(("Tenon.Tests.Package.AliasTests/Soldier", "Aim")));
    }

    [Test]
    public void The_menu_lists_loaded_and_saved_tables_and_sets_every_selected_object()
    {
        Table("", "Army");
        File.WriteAllText(Path.Combine(_root, "Assets/Far.unity"), "%YAML 1.1\n--- !u!114 &1\nMonoBehaviour:\n"
            + $"  m_Script: {{fileID: 11500000, guid: {AliasScripts.GuidOf(AliasScripts.Table)}}}\n"
            + "  scope: Plot\n  aliases:\n  - name: Spy\n");
        Directory.CreateDirectory(Path.Combine(_root, "Packages"));
        File.WriteAllText(Path.Combine(_root, "Packages/manifest.json"), "{ \"dependencies\": {} }");
        var (first, second) = (new Soldier { target = "Arny" }, new Soldier());
        var root = Open(first, second);
        var menu = (MenuNode)((LineNode)Of(root, "Target").Node).Line.Single();

        Assert.That(menu.Text, Is.EqualTo("—"));
        Assert.That(Helps(root).Single(), Does.Contain("'Arny', which no table defines; 'Army' is an alias"));
        Assert.That(menu.Choices().Select(choice => choice.Label), Are.These("None", "Army", "Plot/Spy"));
        menu.Choose(menu.Choices()[2]);
        Tick(root);
        Assert.That((first.target.Name, second.target.Name, menu.Text), Is.EqualTo(("Spy", "Spy", "Spy")));
        Assert.That(Helps(root), Is.Empty);
    }

    private AliasTable Table(string scope, string name, params GameObject[] objects)
    {
        var table = new AliasTable { name = "Names", scope = scope, aliases = [new() { name = name, objects = [.. objects] }] };
        _tables.Add(table);
        Resources.Loaded.Add(table);
        table.OnEnable();
        return table;
    }

    private sealed class Soldier : MonoBehaviour
    {
        public AliasId target;

        [Command]
        private static void Aim(Soldier who, AliasId at) => who.target = at;
    }
}
