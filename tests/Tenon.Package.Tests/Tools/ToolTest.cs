using Tenon.Editors;
using Tenon.Model.Project;
using UnityEditor;
using UnityEngine;
using Object = UnityEngine.Object;

namespace Tenon.Tests.Package;

/// <summary>Starts each test in an empty project, with no hook installed.</summary>
internal abstract class ToolTest : ViewTest
{
    protected string Root { get; private set; }

    [SetUp]
    public void OpenProject()
    {
        Root = Directory.CreateTempSubdirectory("tenon").FullName;
        (Application.dataPath, Application.isBatchMode) = (Path.Combine(Root, "Assets"), false);
        (EditorApplication.isPlayingOrWillChangePlaymode, EditorUtility.ChoosesPath) = (false, path => path);
        HierarchyLook.ReadSettings();
    }

    [TearDown]
    public void CloseProject()
    {
        AssemblyReloadEvents.Reload();
        (EditorApplication.hierarchyWindowItemOnGUI, EditorApplication.contextualPropertyMenu) = (null, null);
        (EditorApplication.update, EditorApplication.delayCall, Selection.selectionChanged, Selection.objects) = (null, null, null, []);
        EditorPrefs.Values.Clear();
        EditorUtility.ObjectsById.Clear();
        Transform.Roots.Clear();
        Directory.Delete(Root, recursive: true);
    }

    protected static T Loaded<T>(T item)
        where T : Object => (T)(EditorUtility.ObjectsById[item.Id] = item);

    protected static T Saved<T>(T item, string path)
        where T : Object => (T)(AssetDatabase.Files[path] = [item])[0];

    protected string Read(string path) => File.ReadAllText(Path.Combine(Root, path));

    protected void Write(string path, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Path.Combine(Root, path)));
        File.WriteAllText(Path.Combine(Root, path), text);
    }

    /// <summary>Changes the settings from outside, and lets the time pass that the editor needs to notice.</summary>
    protected void SetHierarchy(string entries)
    {
        Write(TenonSettings.Path, $"{{ \"hierarchy\": {{ {entries} }} }}");
        EditorApplication.timeSinceStartup += 2;
    }
}
