using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Tenon.Editors;
using Tenon.Model.Generation;
using UnityEditor;
using UnityEngine;
using UnityEngine.UIElements;

namespace Tenon.Tests.Package;

internal sealed class ItemGeneratorTests : ItemCollectionTest
{
    private static readonly (ItemTemplate Template, string Message)[] Mistakes =
    [
        (null, "Template 1 is null"),
        (new Stats { Name = " " }, "Template 1 has no name"),
        (new Stats { Name = "B", Key = "" }, "empty key"),
        (new Stats { Name = "B", Key = "A" }, "Two templates have the key 'A'"),
        (new Misspelt { Name = "B" }, "Did you mean 'damage'?"),
        (new Mistyped { Name = "B" }, "Mistyped.damage of 'B' is a"),
        (new Stats { Name = "B", ItemType = typeof(string) }, "needs an ItemType"),
        (new Stats { Name = "Sword", ItemType = typeof(Bow) }, "cannot become a"),
        (new Stats { Name = "B", icon = new Texture2D { name = "Loose" } }, "refers to 'Loose', which is not an asset"),
    ];

    [Test]
    public void A_run_creates_and_updates_items_and_a_second_changes_nothing()
    {
        List<string> words = ["sharp"];
        Assert.That(Run(new Stats { Name = "Sword", Key = "1", damage = 5, words = words },
            new Stats { Name = "Bow", ItemType = typeof(Bow), words = words }), Is.EqualTo("Created: Sword, Bow"));
        var (sword, id) = (Weapons[0], Weapons[0].Id);
        Assert.That((sword.damage, Weapons[1].damage, Weapons[1].GetType(), sword.label), Is.EqualTo((5, 0, typeof(Bow), "")));
        Assert.That(sword.words, Is.EqualTo(words).And.Not.SameAs(words).And.Not.SameAs(Weapons[1].words));

        Assert.That(Run(new Stats { Name = "Blade", Key = "1", damage = 6 }), Is.EqualTo("Updated: Blade"));
        Assert.That((Names, Weapons.Get(id), sword.damage, sword.words.Count), Is.EqualTo(("Blade,Bow", sword, 6, 0)));
        Undo.Calls.Clear();
        Assert.That((Run(new Stats { Name = "Blade", Key = "1", damage = 6 }), Undo.Calls.Count), Is.EqualTo(("Nothing changed.", 0)));
    }

    [Test]
    public void Hand_edits_stay_until_they_are_overwritten_or_taken_back()
    {
        Run(new Stats { Name = "Sword", damage = 5, label = "a", words = ["x"] });
        var sword = Weapons[0];
        (sword.name, sword.damage) = ("Excalibur", 99);
        sword.words.Add("mine");
        var next = new Stats { Name = "Sword", damage = 6, label = "b", words = ["y"] };
        Assert.That(Run(next), Is.EqualTo("Updated: Excalibur\nKept as edited by hand: Excalibur.name, Excalibur.damage, Excalibur.words"));
        Assert.That((sword.damage, sword.label, sword.words.Count), Is.EqualTo((99, "b", 2)));

        sword.damage = 6;
        Run(next);
        next.damage = 7;
        Run(next);
        Assert.That(sword.damage, Is.EqualTo(7));
        new Given(next).Run(Weapons, overwritesEdits: true);
        Assert.That((Names, Weapons[0], sword.words.Single()), Is.EqualTo(("Sword", sword, "y")));
    }

    [Test]
    public void An_item_made_by_hand_is_adopted_by_name_and_others_go_only_if_asked()
    {
        var (sword, club) = (Put<Weapon>(Weapons, "Sword"), Put<Weapon>(Weapons, "Club"));
        sword.label = "mine";
        var template = new Stats { Name = "Sword", Key = "1", damage = 5, label = "theirs" };
        Run(template);
        Assert.That((Names, sword.Id, sword.damage, sword.label), Is.EqualTo(("Sword,Club", "Sword", 5, "mine")));
        Assert.That(new Given(template) { Removes = true }.Run(Weapons).Removed, Are.These("Club"));
        Assert.That((Names, club == null), Is.EqualTo(("Sword", true)));
    }

    [Test]
    public void A_reference_is_no_hand_edit_in_the_next_session_and_stored_fields_are_filled()
    {
        Texture2D Import() => (Texture2D)(AssetDatabase.Files["Assets/a.png"] = [new Texture2D()])[0];
        Run(new Magic { Name = "Wand", ItemType = typeof(Wand), icon = Import(), Costs = { ["fire"] = 2 } });
        var wand = (Wand)Weapons[0];
        wand.icon = Import();
        Assert.That(Run(new Magic { Name = "Wand", Costs = { ["fire"] = 3 } }), Is.EqualTo("Updated: Wand"));
        Assert.That((wand.icon, wand.costs["fire"]), Is.EqualTo(((Texture2D)null, 3)));
        wand.costs["ice"] = 1;
        Assert.That(Run(new Magic { Name = "Wand" }), Is.EqualTo("Kept as edited by hand: Wand.costs"));
    }

    [Test]
    public void A_bad_template_is_named_and_changes_nothing([NUnit.Framework.Range(0, 8)] int mistake)
    {
        Put<Weapon>(Weapons, "Sword");
        Assert.That(() => new Given(new Stats { Name = "A" }, Mistakes[mistake].Template) { Removes = true }.Run(Weapons),
            Throws.TypeOf<TenonException>().With.Message.Contains(Mistakes[mistake].Message));
        Assert.That((Names, Undo.Calls.Count), Is.EqualTo(("Sword", 0)));
    }

    [Test]
    public void A_collection_with_a_missing_item_is_not_generated_into()
    {
        UnityEngine.Object.DestroyImmediate(Put<Weapon>(Weapons, "Sword"));
        Assert.That(() => Run(new Stats { Name = "Sword" }), Throws.TypeOf<TenonException>().With.Message.Contains("must be mended first"));
    }

    [Test]
    public void Generators_run_from_their_buttons_and_on_all_collections()
    {
        Find(typeof(ByLevel));
        var root = Inspect();
        Weapons.level = 2;
        Press(root, "Run ByLevel");
        Assert.That((Helps(root).Single(), Visible<TextField>(root.Q<ListView>()).Length), Is.EqualTo(("Created: W0, W1", 2)));
        Weapons.level = -1;
        Press(root, "Overwrite edits");
        Assert.That((Helps(root).Single().Split(':')[0], Debug.Messages.Count), Is.EqualTo(("ArgumentOutOfRangeException", 1)));

        (Weapons.level, Saved("Loot").level) = (2, 1);
        Assert.That(new ByLevel().RunAll().Select(run => $"{run.Key.name} {run.Value.Created.Count}"), Are.These("Loot 1", "Weapons 0"));
    }

    [TestCase(0, "First,Second", "First")]
    [TestCase(1, "Untagged,Enemy", "Untagged")]
    [TestCase(2, "Town", "Assets/Town.unity")]
    [TestCase(3, "Orc", "Assets/Orc.prefab")]
    public void The_wizard_writes_a_generator_that_compiles_and_runs(int starter, string names, string label)
    {
        var (project, scenes) = (Directory.CreateTempSubdirectory("tenon").FullName, EditorBuildSettings.scenes);
        try
        {
            Application.dataPath = Directory.CreateDirectory(Path.Combine(project, "Assets")).FullName;
            (EditorBuildSettings.scenes, AssetDatabase.Files["Assets/Orc.prefab"]) = ([new() { path = "Assets/Town.unity" }], []);
            Find(typeof(WeaponCollection));
            var root = GeneratorWizard.Open(Weapons).rootVisualElement;
            var (menus, texts) = (Visible<DropdownField>(root), Visible<TextField>(root));
            (menus[1].value, menus[2].value) = (GeneratorScript.Starters[starter], "label");
            string Create(string name, string folder)
            {
                (texts[0].value, texts[1].value) = (name, folder);
                Press(root, "Create");
                return Helps(root).Single();
            }

            Assert.That(Create("a b", "Assets/Editor"), Does.Contain("cannot be the name"));
            Assert.That(Create("Bow", "Assets/Editor"), Does.Contain("There is a class called Bow"));
            Assert.That(Create("Armoury", "Assets/../Editor"), Does.Contain("not a folder in Assets"));
            Assert.That(Create("Armoury", "Assets/Scripts"), Does.Contain("not in an Editor folder"));
            Assert.That(Create("Armoury", "Assets/Tools/Editor/"), Does.Contain("is written"));
            Assert.That(Create("Armoury", "Assets/Tools/Editor"), Does.Contain("exists already"));
            Load(File.ReadAllText(Path.Combine(project, "Assets/Tools/Editor/Armoury.cs"))).Run(Weapons);
            Assert.That((Names, Weapons[0].label), Is.EqualTo((names, label)));
        }
        finally
        {
            EditorBuildSettings.scenes = scenes;
            Directory.Delete(project, recursive: true);
        }
    }

    private static ItemGenerator<WeaponCollection> Load(string source)
    {
        var references = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator)
            .Select(path => MetadataReference.CreateFromFile(path));
        using var image = new MemoryStream();
        var result = CSharpCompilation.Create("Wizard" + Guid.NewGuid().ToString("N"),
            [CSharpSyntaxTree.ParseText(source, new CSharpParseOptions(LanguageVersion.CSharp9))], references,
            new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary)).Emit(image);
        Assert.That(result.Diagnostics.Where(found => found.Severity >= DiagnosticSeverity.Warning && found.Id != "CS1701"), Is.Empty,
            source);
        return (ItemGenerator<WeaponCollection>)Activator.CreateInstance(
            System.Reflection.Assembly.Load(image.ToArray()).GetType("Tenon.Tests.Package.Armoury"));
    }

    private string Run(params ItemTemplate[] templates) => new Given(templates).Run(Weapons).ToString();

    private sealed class Given(params ItemTemplate[] templates) : ItemGenerator<WeaponCollection>
    {
        public bool Removes { get; init; }

        public override bool RemovesOthers => Removes;

        public override IEnumerable<ItemTemplate> GetTemplates(WeaponCollection collection) => templates;
    }

    private sealed class ByLevel : ItemGenerator<WeaponCollection>
    {
        public override IEnumerable<ItemTemplate> GetTemplates(WeaponCollection collection) =>
            Enumerable.Range(0, collection.level).Select(number => new ItemTemplate { Name = $"W{number}" });
    }

    private sealed class Stats : ItemTemplate
    {
        public string label;
        public int damage;
        public List<string> words;
        public Texture2D icon;
    }

    private sealed class Magic : ItemTemplate
    {
        public Texture2D icon;
        public Dictionary<string, int> costs = [];

        internal Dictionary<string, int> Costs => costs;
    }

    private sealed class Misspelt : ItemTemplate
    {
        public int damge;
    }

    private sealed class Mistyped : ItemTemplate
    {
        public float damage;
    }
}
