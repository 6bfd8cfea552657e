using System;
using System.Linq;
using Tenon.Model.Migration;
using Tenon.Model.Project;
using Tenon.Model.Schema;
using UnityEditor;
using UnityEngine.UIElements;

namespace Tenon.Editors
{
    /// <summary>Lists the stored classes that do not load, each with a way to repair it in all files.</summary>
    internal sealed class MissingTypesWindow : EditorWindow
    {
        private const int MaxFiles = 5;

        [MenuItem("Tools/Tenon/Missing Types")]
        public static void Open() => GetWindow<MissingTypesWindow>("Missing Types");

        // An open window is made anew after each compilation, and reading every file then would be a nuisance.
        public void CreateGUI() => rootVisualElement.Add(SearchButton());

        private Button SearchButton() => new Button(() => List("")) { text = "Search the saved scenes, prefabs and assets" };

        private void List(string result)
        {
            var list = new ScrollView();
            rootVisualElement.Clear();
            rootVisualElement.Add(SearchButton());
            rootVisualElement.Add(Ui.Text(result));
            rootVisualElement.Add(list);
            try
            {
                var missing = EditorMigration.FindMissing();
                foreach (var lost in missing)
                    AddRow(list, lost);
                if (missing.Count == 0)
                    list.Add(Ui.Text("No stored class is missing."));
            }
            catch (Exception error) when (error is TenonException || FileProblem.IsAboutFile(error))
            {
                list.Add(Ui.Text(error.Message));
            }
        }

        private void AddRow(VisualElement list, LostType lost)
        {
            var id = StableWrappers.IdOf(lost.Stored.FullName);
            var more = lost.Files.Count > MaxFiles ? $"\n    and {lost.Files.Count - MaxFiles} more" : "";
            list.Add(Ui.Text(
                $"\n{(id == null ? TypeRef.ForPeople(lost.Stored.FullName) : $"The id '{id}'")} of {lost.Stored.Assembly}, in\n    "
                + string.Join("\n    ", lost.Files.Take(MaxFiles)) + more));
            if (lost.Declared != null)
            {
                list.Add(new Button(() => List(EditorMigration.Fix())) { text = "Fix this and all other pending renames" });
            }
            else if (id != null)
            {
                list.Add(Ui.Text("Give exactly one serializable type this id, or name the id in a [FormerName]."));
            }
            else
            {
                var name = new TextField { value = lost.Likely is { } type ? $"{type.FullName}, {type.Assembly}" : "" };
                list.Add(name);
                list.Add(new Button(() => List(EditorMigration.Replace(lost.Stored, name.value))) { text = "Replace with this type" });
            }
        }
    }
}
