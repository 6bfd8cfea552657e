using Tenon.Editors;
using UnityEditor;
using UnityEngine;

namespace Tenon.Tests.Package;

internal sealed class WindowTests : ToolTest
{
    private const string State = "ProjectSettings/Tenon/Tenon.Tests.Package.WindowTests+Brush.json";

    [Test]
    public void It_draws_its_own_members_and_saves_a_moment_after_a_change()
    {
        var window = Opened(new Brush());
        Assert.That(Bound(window.rootVisualElement), Is.EqualTo(new[] { "size", "stamp", "target" }));
        Tick(window.rootVisualElement);
        Assert.That(Path.Combine(Root, State), Does.Not.Exist);
        Press(window.rootVisualElement, "Grow");
        Tick(window.rootVisualElement);
        Assert.That(Read(State), Does.Contain("\"size\": 2").And.Not.Contain("m_Pos"));
        Assert.That(Undo.Calls, Has.Some.StartsWith("record 1"));
        Call(window, "OnDisable");
        Assert.That((Undo.postprocessModifications, Opened(new Brush()).size, Debug.Messages.Count), Is.EqualTo(((object)null, 2, 0)));
    }

    [Test]
    public void Assets_come_back_and_a_closed_scene_erases_no_reference()
    {
        var (stamp, target) = (Saved(new Texture2D(), "Assets/A.png"), Saved(new GameObject(), "Assets/A.unity"));
        var window = Opened(new Brush());
        (window.stamp, window.target) = (stamp, target);
        Call(window, "OnLostFocus");
        (target.IsDestroyed, window.size) = (true, 5);
        Call(window, "OnDisable");
        window = Opened(new Brush());
        Assert.That((window.stamp, window.target), Is.EqualTo((stamp, (GameObject)null)));
        window.size = 6;
        Call(window, "OnLostFocus");
        for (var opening = 0; opening < 2; opening++)
        {
            target.IsDestroyed = true;
            target = Saved(new GameObject(), "Assets/A.unity");
            Call(window, "OnFocus");
            Assert.That((ReferenceEquals(window.target, target), window.size), Is.EqualTo((true, 6)));
        }
    }

    [Test]
    public void A_script_reload_keeps_an_object_that_is_in_no_file()
    {
        var window = Opened(new Brush());
        (window.target, window.size) = (new GameObject(), 4);
        Call(window, "OnDisable");
        Assert.That((Read(State).Contains("\"target\": null"), Opened(window).target != null), Is.EqualTo((true, true)));
    }

    [Test]
    public void A_pulled_file_is_loaded_on_focus_and_a_corrupt_one_is_set_aside()
    {
        Write(State, "{ \"size\": ");
        var window = Opened(new Brush());
        Assert.That((Read(State + ".corrupt"), Debug.Messages.Single().StartsWith("warning", StringComparison.Ordinal)),
            Is.EqualTo(("{ \"size\": ", true)));
        Write(State, "{ \"size\": 8 }");
        Call(window, "OnFocus");
        Assert.That(window.size, Is.EqualTo(8));
    }

    [Test]
    public void A_failed_save_is_logged_once_and_its_values_outlive_a_reload()
    {
        Write(State, "{ \"size\": 8 }");
        var file = new FileInfo(Path.Combine(Root, State)) { IsReadOnly = true };
        var window = Opened(new Brush());
        window.size = 9;
        Call(window, "OnLostFocus");
        Call(window, "OnDisable");
        Assert.That(Debug.Messages.Single(), Does.Contain("Brush was not saved").And.Contain("read-only"));
        file.IsReadOnly = false;
        Call(Opened(window), "OnDisable");
        Assert.That(Read(State), Does.Contain("\"size\": 9"));
    }

    [Test]
    public void Neither_a_window_that_never_loaded_nor_a_build_machine_writes([Values] bool isBatch)
    {
        Write(State, "{ \"size\": 8 }");
        Application.isBatchMode = isBatch;
        var window = isBatch ? Opened(new Brush()) : new Brush();
        window.size = 3;
        Call(window, "OnDisable");
        Application.isBatchMode = false;
        Assert.That(Read(State), Is.EqualTo("{ \"size\": 8 }"));
    }

    [TestCase("UserSettings/Mine.json")]
    [TestCase(null)]
    public void The_path_and_both_steps_can_be_overridden(string path)
    {
        var window = Opened(new Custom { Place = path });
        window.size = 3;
        Call(window, "OnDisable");
        Assert.That(window.Steps, Does.Match("^load( save)+$"));
        Assert.That(Directory.GetFiles(Root, "*", SearchOption.AllDirectories),
            Is.EqualTo(path == null ? [] : new[] { Path.Combine(Root, path) }));
    }

    private T Opened<T>(T window)
        where T : TenonWindow
    {
        window.rootVisualElement.Clear();
        Call(window, "OnEnable");
        Call(window, "CreateGUI");
        Show(window.rootVisualElement);
        return window;
    }

    private class Brush : TenonWindow
    {
        public int size = 1;
        public Texture2D stamp;
        public GameObject target;
        [ShowIf("size > 50")] public float falloff;

        [Button]
        private void Grow() => size++;
    }

    private sealed class Custom : Brush
    {
        internal string Place, Steps;

        protected override string StatePath => Place;

        protected override void LoadState()
        {
            base.LoadState();
            Steps += "load";
        }

        protected override void SaveState()
        {
            base.SaveState();
            Steps += " save";
        }
    }
}
