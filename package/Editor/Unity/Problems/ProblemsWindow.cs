using System.Collections.Generic;
using System.Linq;
using UnityEditor;
using UnityEngine.UIElements;

namespace Tenon.Editors
{
    /// <summary>Lists what <see cref="Problems"/> finds. A click selects the object.</summary>
    internal sealed class ProblemsWindow : EditorWindow
    {
        [MenuItem("Window/Tenon/Problems")]
        public static void Open() => GetWindow<ProblemsWindow>("Problems");

        public void CreateGUI()
        {
            var (summary, list) = (new Label(), new ListView { makeItem = () => Ui.Text("") });
            list.bindItem = (row, index) => ((Label)row).text = list.itemsSource[index] is Problem problem ? $"{problem.Kind}  {problem}"
                : "";
            list.selectionChanged += selected => selected.OfType<Problem>().FirstOrDefault()?.Select();
            list.style.flexGrow = 1;
            void Show(List<Problem> problems)
            {
                list.itemsSource = problems.OrderByDescending(problem => problem.Kind).ToList();
                list.Rebuild();
                summary.text = problems.Count == 0 ? "No problems"
                    : $"Errors: {problems.Count(problem => problem.Kind == MessageKind.Error)} of {problems.Count}";
            }

            // Scenes cannot be opened while the game runs.
            var bar = new VisualElement().With(
                Ui.Button("Check Open Scenes", () => Show(Problems.InOpenScenes())),
                Ui.Button("Check Project", () => Show(Problems.InProject(Problems.AllScenes.Where(_ => !EditorApplication.isPlaying)))),
                summary);
            bar.style.flexDirection = FlexDirection.Row;
            rootVisualElement.With(bar, list);
        }
    }
}
