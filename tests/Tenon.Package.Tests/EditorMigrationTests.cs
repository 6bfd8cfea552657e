using System.Reflection;
using Tenon.Editors;
using Tenon.Model.Changes;
using Tenon.Model.Schema;
using UnityEditor;
using UnityEditor.SceneManagement;
using UnityEngine;
using UnityEngine.Scripting.APIUpdating;
using UnityEngine.Serialization;
using UnityEngine.UIElements;

namespace Tenon.Tests.Package;

/// <summary>The window, menu and hook, called as the stand-in allows, on a project whose code is this assembly.</summary>
[NonParallelizable]
internal sealed class EditorMigrationTests
{
    private const string Asset = "Assets/Spell.asset";
    private const string Here = "ns: Tenon.Tests.Package, asm: Tenon.Package.Tests";
    private const string ScriptGuid = "0123456789abcdef0123456789abcdef";

    private static readonly TypeRef Lost = new(TypeRefKind.Named, "Old", "Game.Scorch");

    private string _root;

    [SetUp]
    public void OpenAProject()
    {
        _root = Directory.CreateTempSubdirectory("tenon").FullName;
        Write("ProjectSettings/ProjectVersion.txt", "m_EditorVersion: 2022.3.20f1\n");
        Write("Assets/Code.asmdef", """{ "name": "Tenon.Package.Tests" }""");
        Write("Assets/MigratedSpell.cs", "");
        Write("Assets/MigratedSpell.cs.meta", $"guid: {ScriptGuid}\n");
        Write(Asset, Stored("cost", "Scorch, ns: Game, asm: Old"));
        (Application.dataPath, Application.isBatchMode) = (Path.Combine(_root, "Assets"), false);
        (EditorApplication.isPlayingOrWillChangePlaymode, EditorUtility.scriptCompilationFailed, EditorSceneManager.Cancels) =
            (false, false, false);
        (EditorApplication.update, AssetDatabase.Refreshes) = (null, 0);
        Debug.Messages.Clear();
    }

    [TearDown]
    public void CloseIt() => Directory.Delete(_root, recursive: true);

    [Test]
    public void The_window_lists_a_missing_type_with_its_files_and_replaces_it()
    {
        Write(Asset, Stored("cost", $"MigratedScorc, {Here}"));
        var root = Search();
        Assert.That(TextOf(root), Does.Contain("Tenon.Tests.Package.MigratedScorc of").And.Contain(Asset));
        Assert.That(All(root).OfType<TextField>().Single().value, Is.EqualTo("Tenon.Tests.Package.MigratedScorch, Tenon.Package.Tests"));
        All(root).OfType<Button>().Last().Click();
        Assert.That(Read(), Is.EqualTo(Stored("cost", $"MigratedScorch, {Here}")));
        Assert.That(TextOf(root), Does.Contain("1 file changed.").And.Contain("No stored class is missing."));
        Assert.That(AssetDatabase.Refreshes, Is.EqualTo(1));
    }

    [Test]
    public void A_stable_reference_is_repaired_from_its_id()
    {
        Write(Asset, Stored("cost", "Id_migrated, ns: Tenon.Stable, asm: Old"));
        var root = Search();
        Assert.That(TextOf(root), Does.Contain("The id 'migrated' of Old"));
        All(root).OfType<Button>().Last().Click();
        Assert.That(Read(), Is.EqualTo(Stored("cost", "Id_migrated, ns: Tenon.Stable, asm: Tenon.Package.Tests")));
    }

    [Test]
    public void The_menu_writes_the_pending_renames_of_types_and_fields()
    {
        Write(Asset, Stored("mana", "Singe, ns: Game, asm: Old"));
        EditorMigration.FixFromMenu();
        Assert.That(Read(), Is.EqualTo(Stored("cost", $"MigratedScorch, {Here}")));
        Assert.That(Debug.Messages.Single(), Does.EndWith("1 file changed."));
    }

    [Test]
    public void Nothing_is_changed_for_a_wrong_name_a_conflict_or_an_editor_that_is_not_ready()
    {
        const string Name = "Tenon.Tests.Package.MigratedScorch";
        var before = Read();
        Assert.That(EditorMigration.Replace(Lost, "MigratedScorch"), Does.Contain($"Did you mean '{Name}'?"));
        Write("Assets/Other.asset", "<<<<<<< ours\nScorch\n");
        Assert.That(EditorMigration.Replace(Lost, Name), Does.Contain("Assets/Other.asset").And.Contain("merge conflict"));
        EditorUtility.scriptCompilationFailed = true;
        Assert.That(EditorMigration.Replace(Lost, Name), Does.Contain("must compile"));
        Assert.That(TextOf(Search()), Does.Contain("must compile"));
        EditorSceneManager.Cancels = true;
        Assert.That(EditorMigration.Replace(Lost, Name), Is.EqualTo("Nothing was changed."));
        EditorApplication.isPlayingOrWillChangePlaymode = true;
        Assert.That(EditorMigration.Replace(Lost, Name), Does.Contain("Play mode"));
        Assert.That(Read(), Is.EqualTo(before));
    }

    [Test]
    public void An_import_settles_an_interrupted_run_but_not_one_that_is_still_going()
    {
        var journal = Journal.For(new Disk(), _root, [Model.Project.Paths.Real(Path.Combine(_root, Asset))]);
        var (entry, after) = (journal.Entries[0], "rewritten"u8.ToArray());
        (entry.Before, entry.After) = (Model.Text.Fingerprint.Of(File.ReadAllBytes(entry.Target)), Model.Text.Fingerprint.Of(after));
        journal.MakeFolders();
        File.WriteAllBytes(entry.Staged, after);
        journal.Save();
        journal.MoveTo(RunState.Replacing);
        using (ProjectLock.Take(_root, TimeSpan.Zero))
            Import();
        Assert.That(Debug.Messages, Is.Empty);

        Import();
        EditorApplication.update();
        Assert.That((Read(), Journal.ExistsIn(_root), AssetDatabase.Refreshes), Is.EqualTo(("rewritten", false, 1)));
        Assert.That(Debug.Messages.Single(), Does.Contain("is now complete"));
    }

    private static string Stored(string field, string type) =>
        $"%YAML 1.1\n--- !u!114 &1\nMonoBehaviour:\n  m_Script: {{fileID: 11500000, guid: {ScriptGuid}, type: 3}}\n  {field}: 2\n"
        + $"  references:\n    version: 2\n    RefIds:\n    - rid: 1\n      type: {{class: {type}}}\n      data:\n        heat: 3\n";

    private static VisualElement Search()
    {
        var window = ScriptableObject.CreateInstance<MissingTypesWindow>();
        window.CreateGUI();
        All(window.rootVisualElement).OfType<Button>().Single().Click();
        return window.rootVisualElement;
    }

    private static IEnumerable<VisualElement> All(VisualElement root) => root.Children().SelectMany(All).Prepend(root);

    private static string TextOf(VisualElement root) => string.Join("\n", All(root).OfType<Label>().Select(label => label.text));

    private static void Import() => typeof(RecoveryHook).GetMethod("OnPostprocessAllAssets", BindingFlags.Static | BindingFlags.NonPublic)
        .Invoke(null, [Array.Empty<string>(), Array.Empty<string>(), Array.Empty<string>(), Array.Empty<string>(), true]);

    private string Read() => File.ReadAllText(Path.Combine(_root, Asset));

    private void Write(string path, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Path.Combine(_root, path)));
        File.WriteAllText(Path.Combine(_root, path), text);
    }
}

internal sealed class MigratedSpell : ScriptableObject
{
    [FormerlySerializedAs("mana")] public int cost;
}

[Serializable, StableId("migrated"), MovedFrom(false, "Game", "Old", "Singe")]
internal sealed class MigratedScorch
{
    public int heat;
}
