using Tenon.Editors;
using Tenon.Gallery;
using UnityEditor;
using UnityEditor.Build;
using UnityEditor.SceneManagement;
using UnityEngine;
using UnityEngine.SceneManagement;
using UnityEngine.UIElements;

namespace Tenon.Tests.Package;

internal sealed class ProblemTests : ViewTest
{
    private GameObject _hero;

    [SetUp]
    public void Fill()
    {
        (_hero = new GameObject()).AddComponent<Hero>().name = "Hero";
        var prefab = new GameObject().AddComponent<Hero>();
        prefab.name = "Prefab";
        AssetDatabase.Files["Assets/Hero.prefab"] = [prefab.gameObject, prefab];
        AssetDatabase.Files["Assets/Sword.asset"] = [new ActionGallery { name = "Sword", pairs = 1, owner = " " }];
        AssetDatabase.Files["Assets/Main.unity"] = [];
        EditorSceneManager.Saved["Assets/Main.unity"] = [_hero];
        EditorBuildSettings.scenes = [];
    }

    [Test]
    public void The_window_lists_what_methods_and_rules_find_and_a_click_selects_the_object()
    {
        var window = new ProblemsWindow();
        window.CreateGUI();
        var list = window.rootVisualElement.All.OfType<ListView>().Single();
        Press(window.rootVisualElement, "Check Open Scenes");
        Assert.That(list.itemsSource, Is.Empty);

        Press(window.rootVisualElement, "Check Project");
        Assert.That(Visible<Label>(list).Select(label => label.text), Are.These(
            "Error  Assets/Sword.asset: Sword: ActionGallery.pairs: It must be even.",
            "Error  Assets/Main.unity: Hero: ProblemTests.Hero.home is required.",
            "Warning  Assets/Sword.asset: Sword: ActionGallery.owner: It starts or ends with a space."));
        Assert.That(SceneManager.Open, Is.Empty, "a scene that was opened for the check is closed again");
        list.Select(1);
        Assert.That(Selection.activeObject, Is.SameAs(_hero));
    }

    [Test]
    public void Batch_mode_exits_with_1_for_an_error_and_0_for_warnings()
    {
        Problems.CheckAndExit();
        Assert.That((EditorApplication.ExitCode, Debug.Messages.Count), Is.EqualTo((1, 3)));
        AssetDatabase.Files.Remove("Assets/Main.unity");
        ((ActionGallery)AssetDatabase.Files["Assets/Sword.asset"][0]).pairs = 2;
        Problems.CheckAndExit();
        Assert.That(EditorApplication.ExitCode, Is.Zero);
    }

    [TestCase("{}", null)]
    [TestCase("{\"inspector\": {\"stopBuilds\": true}}", "errors in the project's data (1)")]
    [TestCase("{\"inspector\": {\"stopBuild\": true}}", "Did you mean 'stopBuilds'?")]
    public void A_build_stops_where_the_settings_ask_for_it(string settings, string reason)
    {
        var root = Directory.CreateTempSubdirectory("tenon");
        try
        {
            Application.dataPath = root.CreateSubdirectory("Assets").FullName;
            File.WriteAllText(Path.Combine(root.CreateSubdirectory("ProjectSettings").FullName, "Tenon.json"), settings);
            EditorBuildSettings.scenes = [new() { path = "Assets/Deleted.unity", enabled = true }];
            Assert.That(() => new BuildCheck().OnPreprocessBuild(null),
                reason == null ? Throws.Nothing : Throws.TypeOf<BuildFailedException>().With.Message.Contains(reason));
        }
        finally
        {
            root.Delete(recursive: true);
        }
    }

    private sealed class Hero : MonoBehaviour
    {
        [Required(InPrefabs = false)] public GameObject home;
    }
}
