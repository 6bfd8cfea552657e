using Tenon.Editors;
using UnityEditor;
using UnityEditor.Build;
using UnityEditor.Build.Reporting;
using UnityEngine;
using UnityEngine.SceneManagement;
using UnityEngine.UIElements;

namespace Tenon.Tests.Package;

internal sealed class HierarchyTests : ToolTest
{
    private static string Roots =>
        string.Join(' ', Transform.Roots.Where(root => !root.gameObject.IsDestroyed).Select(root => root.gameObject.name));

    [Test]
    public void A_build_flattens_headers_also_in_a_prefab_instance()
    {
        Item("a");
        var outer = Header();
        Item("z");
        var (first, inner) = (Item("b", outer), Header(outer));
        var second = Item("c", inner);
        PrefabUtility.Instances.Add(outer);
        (outer.transform.localPosition, outer.transform.localScale) = (new Vector3(1, 0, 0), new Vector3(2, 2, 2));
        (inner.transform.localRotation, second.transform.localPosition) = (new Quaternion { y = 1 }, new Vector3(3, 4, 0));
        inner.SetActive(false);
        Process(new BuildReport());
        Assert.That((Roots, first.activeSelf, second.activeSelf), Is.EqualTo(("a b c z", true, false)));
        Assert.That((second.transform.localPosition, second.transform.localRotation, second.transform.localScale),
            Is.EqualTo((new Vector3(-5, 8, 0), new Quaternion { y = 1 }, new Vector3(2, 2, 2))));
        Assert.That((PrefabUtility.Instances.Count, Debug.Messages.Count), Is.EqualTo((0, 0)));
    }

    [TestCase("", false, 0, "a")]
    [TestCase("", false, 2, "Header")]
    [TestCase("\"removeHeaders\": false", false, 0, "Header")]
    [TestCase("\"removeHeaders\": false", false, 1, "a")]
    [TestCase("", true, 1, "Header")]
    [TestCase("\"removeInPlay\": true", true, 0, "a")]
    public void The_project_the_object_and_play_mode_decide(string settings, bool isPlay, int fate, string expected)
    {
        SetHierarchy(settings);
        var header = Header();
        Item("a", header);
        (header.GetComponent<HierarchyHeader>().inBuilds, EditorApplication.isPlayingOrWillChangePlaymode) =
            ((HierarchyHeader.Fate)fate, isPlay);
        Process(null);
        EditorApplication.isPlayingOrWillChangePlaymode = false;
        Assert.That(Roots, Is.EqualTo(expected));
    }

    [Test]
    public void A_header_that_is_used_or_does_something_stays_with_a_warning()
    {
        var (used, busy, animated) = (Header(), Header(), Item("Rig"));
        Item("Wave").AddComponent<Spawner>().groups = [new(), new() { parents = [null, used.transform] }];
        busy.AddComponent<Spawner>();
        animated.AddComponent<Animator>();
        Item("bone", Header(animated));
        Process(new BuildReport());
        Assert.That(Roots, Is.EqualTo("Header Header Rig Wave"));
        Assert.That(string.Join('\n', Debug.Messages),
            Does.Match("^warning: .*A.unity.*'Wave' refers.*\n.*other comp.*\n.*clips of 'Rig'.*$"));
    }

    [Test]
    public void Broken_settings_stop_a_build_that_has_headers()
    {
        SetHierarchy("\"removeHeaders\": 0");
        Item("a");
        Process(new BuildReport());
        Header();
        Assert.That(() => Process(new BuildReport()), Throws.InstanceOf<BuildFailedException>().With.Message.Contains("removeHeaders"));
    }

    [Test]
    public void The_classic_window_draws_headers_always_and_the_rest_on_request()
    {
        HierarchyHooks.Install();
        var (header, item) = (Header(), Item("Lamp"));
        HeaderMenu.AddSeparator(new MenuCommand(null));
        var separator = Loaded((GameObject)Selection.activeObject);
        header.name = "<b>Lights";
        item.Components.AddRange([null, null]);
        Assert.That(new[] { header, separator, item, null }.Select(row => Paint(row)),
            Is.EqualTo(new[] { "box <b>Lights", "box box", "", "" }));
        SetHierarchy("\"activeToggles\": true, \"componentIcons\": true");
        Assert.That(new[] { header, separator, item }.Select(row => Paint(row)),
            Is.EqualTo(new[] { "box <b>Lights toggle", "box box", "console.warnicon.sml toggle" }));
        Assert.That(GUI.Painted.Select(part => part.Place.x), Is.EqualTo(new[] { 168f, 184f }));
        Assert.That(Paint(item, width: 70), Is.EqualTo("toggle"), "an icon covers the name");
    }

    [Test]
    public void A_toggle_switches_the_selection_that_it_is_in_as_one_step()
    {
        HierarchyHooks.Install();
        SetHierarchy("\"activeToggles\": true");
        GameObject[] items = [Item("a"), Item("b"), Item("c")];
        Selection.objects = [items[0], items[1]];
        Paint(items[1], EventType.MouseDown);
        Assert.That(items.Select(item => item.activeSelf), Is.EqualTo(new[] { false, false, true }));
        Assert.That(Undo.Calls, Is.EqualTo(new[] { "record 2: Deactivate", "prefab", "prefab" }));
    }

    [Test]
    public void A_row_of_the_new_window_follows_its_object_and_is_clean_for_the_next()
    {
        SetHierarchy("\"activeToggles\": true");
        var (name, right, header, item) = (new Label(), new VisualElement(), Header(), Item("a"));
        var row = Show(new VisualElement().With(name, right));
        (bool, bool, int) Look() => (name.ClassListContains("tenon-header-name"), name.ClassListContains("tenon-separator-name"),
            Visible<Toggle>(row).Length);
        RowDecoration.Bind(row, name, right, header);
        Assert.That(Look(), Is.EqualTo((true, false, 1)));
        header.GetComponent<HierarchyHeader>().look = HierarchyHeader.Kind.Separator;
        Tick(row);
        Assert.That(Look(), Is.EqualTo((false, true, 0)));
        RowDecoration.Bind(row, name, right, item);
        row.Q<Toggle>().value = false;
        Assert.That((Look(), item.activeSelf, header.activeSelf, right.Children().Count()),
            Is.EqualTo(((false, false, 1), false, true, 1)));
        item.IsDestroyed = true;
        Tick(row);
        Assert.That(Look(), Is.EqualTo((false, false, 0)));
    }

    [Test]
    public void A_build_machine_installs_no_hook()
    {
        Application.isBatchMode = true;
        HierarchyHooks.Install();
        SelectionSteps.Install();
        Application.isBatchMode = false;
        Assert.That(new Delegate[] { EditorApplication.hierarchyWindowItemOnGUI, Selection.selectionChanged }, Is.All.Null);
    }

    private static GameObject Item(string name, GameObject parent = null)
    {
        var item = Loaded(new GameObject(name));
        item.transform.SetParent(parent?.transform, false);
        return item;
    }

    private static GameObject Header(GameObject parent = null)
    {
        HeaderMenu.AddHeader(new MenuCommand(parent));
        return Loaded((GameObject)Selection.activeObject);
    }

    private static void Process(BuildReport report) =>
        new HeaderBuildHook().OnProcessScene(new Scene("Assets/A.unity", [.. Transform.Roots.Select(root => root.gameObject)]), report);

    private static string Paint(GameObject item, EventType type = EventType.Repaint, float width = 200)
    {
        GUI.Painted.Clear();
        Event.current = new Event { type = type };
        EditorApplication.hierarchyWindowItemOnGUI(item?.Id ?? -1, new Rect(0, 0, width, 16));
        return string.Join(' ', GUI.Painted.Select(part => part.What));
    }

    private sealed class Spawner : MonoBehaviour
    {
        public int[] counts = [1, 2];
        public Group[] groups;
    }

    [Serializable]
    private sealed class Group
    {
        public List<Transform> parents;
    }
}
