using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Generation;
using UnityEngine.UIElements;

namespace Tenon.Editors
{
    /// <summary>Shows each file that a plan would write.</summary>
    internal sealed class GenerationPreview : VisualElement
    {
        /// <summary>One text element can draw only so many characters.</summary>
        private const int MaxLength = 10_000;

        private readonly Label _summary = Ui.Text("", "tenon-wrap");
        private readonly DropdownField _files = new DropdownField("File");
        private readonly Label _code = Ui.Text("", "tenon-code");
        private Dictionary<string, string> _texts = new Dictionary<string, string>();

        public GenerationPreview()
        {
            _files.RegisterValueChangedCallback(_ => ShowCode());
            this.With(_summary, _files, _code).ShowIf(false);
        }

        public void Show(GenerationPlan plan)
        {
            _texts = plan.Files.ToDictionary(
                file => file.State == FileState.Current ? file.Path : $"{file.Path} ({file.State.ToString().ToLowerInvariant()})",
                file => file.Text);
            _summary.text = string.Join("\n",
                plan.Problems.Select(problem => problem.ToString())
                    .Prepend($"{plan.Changes.Count()} of {plan.Files.Count} files would change."));
            _files.choices = _texts.Keys.ToList();
            _files.SetValueWithoutNotify(_texts.ContainsKey(_files.value ?? "") ? _files.value : _texts.Keys.FirstOrDefault());
            ShowCode();
            this.ShowIf(true);
        }

        private void ShowCode()
        {
            var code = _texts.GetValueOrDefault(_files.value ?? "") ?? "";
            _code.text = code.Length > MaxLength ? code.Substring(0, MaxLength) + "\n..." : code;
        }
    }
}
