using Tenon.Editors;
using Tenon.Model.Tools;
using UnityEditor;
using UnityEngine;

namespace Tenon.Tests.Package;

internal sealed class NewAssetTests : ToolTest
{
    [SetUp]
    public void AddClasses() => Find(typeof(Gear), typeof(Helmet), typeof(Boots), typeof(Crate<>), typeof(Stray),
        Type.GetType("Tenon.Tests.Package.OldGear", throwOnError: true));

    [Test]
    public void Selected_scripts_give_assets_beside_them_and_never_in_a_package()
    {
        Selection.objects = [Script(typeof(Helmet), "Assets/Gear/Helmet.cs")];
        ScriptAssets.Create();
        Selection.objects = [Selection.objects[0], Script(typeof(Boots), "Packages/gear/Boots.cs"), new Texture2D()];
        ScriptAssets.Create();
        Assert.That(Assets(), Is.EqualTo(new[] { "Assets/Gear/Iron Cap.asset", "Assets/Gear/Iron Cap 1.asset", "Assets/Boots.asset" }));
        Assert.That(Undo.Calls, Is.EqualTo(new[] { "named" }));
    }

    [TestCase(typeof(Gear), true)]
    [TestCase(typeof(MonoBehaviour), false)]
    [TestCase(typeof(ScriptAssets), false)]
    [TestCase(typeof(TenonEditor), false)]
    [TestCase(typeof(SelectionSteps), false)]
    [TestCase(typeof(CollectionItem), false)]
    [TestCase(typeof(Crate<>), false)]
    [TestCase(null, false)]
    public void The_menu_is_for_classes_that_can_be_assets(Type type, bool isOffered)
    {
        Selection.objects = [Script(type, "Assets/A.cs")];
        Assert.That(ScriptAssets.CanCreate(), Is.EqualTo(isOffered));
    }

    [Test]
    public void An_abstract_script_offers_its_concrete_subclasses()
    {
        Selection.objects = [Script(typeof(Gear), "Assets/Gear/Gear.cs")];
        ScriptAssets.Create();
        var window = EditorWindow.Newest;
        Assert.That(Visible<UnityEngine.UIElements.Button>(window.rootVisualElement).Select(button => button.text),
            Is.EqualTo(new[] { "Boots", "Helmet" }));
        Press(window.rootVisualElement, "Boots");
        Assert.That((Assets().Single(), window.IsDestroyed), Is.EqualTo(("Assets/Gear/Boots.asset", true)));
    }

    [Test]
    public void The_menu_of_an_empty_field_fills_it_at_any_depth_and_replaces_no_file()
    {
        var owner = Saved(new Outfit(), "Assets/Outfits/Boots.asset");
        Assert.That(MenuOf(owner, "racks.Array.data[0].spare.Array.data[0]"), Is.EqualTo(new[] { "New/Boots", "New/Helmet" }));
        Pick("Boots");
        Assert.That(AssetDatabase.GetAssetPath(owner.racks[0].spare[0]), Is.EqualTo("Assets/Outfits/Boots 1.asset"));
        Assert.That(new[] { "racks.Array.data[0].spare.Array.data[0]", "icon", "racks" }.SelectMany(path => MenuOf(owner, path)), Is.Empty);
    }

    [Test]
    public void Cancelling_or_a_class_without_a_script_makes_nothing()
    {
        var owner = new Outfit();
        Assert.That(MenuOf(owner, "stray"), Is.EqualTo(new[] { "New Stray" }));
        Pick("Stray");
        EditorUtility.ChoosesPath = _ => "";
        MenuOf(owner, "worn");
        Pick("Boots");
        Assert.That((Assets().Length, owner.stray is null && owner.worn is null), Is.EqualTo((0, true)));
        Assert.That(Debug.Messages.Single(), Does.Contain("a file of its own, Stray.cs"));
    }

    [Test]
    public void The_button_gives_every_selected_object_the_one_asset_and_then_hides()
    {
        Outfit[] owners = [new(), new()];
        var field = Of(Open(owners), "Worn");
        Press(field, "New");
        Pick("Helmet");
        Assert.That(owners.Select(owner => owner.worn), Is.All.SameAs(AssetDatabase.Files["Assets/Iron Cap.asset"][0]));
        Assert.That(Undo.Calls, Has.Some.StartsWith("record 2"));
        Assert.That(Visible<UnityEngine.UIElements.Button>(field), Is.Empty);
        FieldAssets.HasButtons = false;
        Assert.That(Visible<UnityEngine.UIElements.Button>(Of(Open(new Outfit()), "Worn")), Is.Empty);
    }

    [TestCase("../a/Cap?.asset", "Cap")]
    [TestCase(" . ", "Boots")]
    public void A_wished_name_cannot_leave_the_folder(string wished, string expected) =>
        Assert.That(NewAssets.NameFor(typeof(Boots), wished), Is.EqualTo(expected));

    private static MonoScript Script(Type type, string path) => Saved(new MonoScript { Class = type }, path);

    private static string[] Assets() => [.. AssetDatabase.Files.Keys.Where(path => path.EndsWith(".asset", StringComparison.Ordinal))];

    private static string[] MenuOf(Outfit owner, string path)
    {
        var menu = new GenericMenu();
        EditorApplication.contextualPropertyMenu = null;
        FieldAssets.Install();
        EditorApplication.contextualPropertyMenu(menu, new SerializedObject(owner).FindProperty(path));
        menu.DropDown(default);
        return [.. GenericMenu.Open.Select(entry => entry.Text)];
    }

    private sealed class Stray : ScriptableObject;

    private sealed class Outfit : ScriptableObject
    {
        public Gear worn;
        public Stray stray;
        public Texture2D icon;
        public List<Rack> racks = [new()];
    }

    [Serializable]
    private sealed class Rack
    {
        public Gear[] spare = [null];
    }
}

internal abstract class Gear : ScriptableObject;

[CreateAssetMenu(fileName = "Iron Cap")]
internal sealed class Helmet : Gear;

internal sealed class Boots : Gear;

internal sealed class Crate<T> : Gear;

[Obsolete("It stands for a retired class.")]
internal sealed class OldGear : Gear;
