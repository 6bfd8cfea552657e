using System;
using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Generation;
using Tenon.Model.Project;
using UnityEditor;
using UnityEngine.UIElements;

namespace Tenon.Editors
{
    /// <summary>The page in Project Settings: Tenon's settings as text, and a preview of each file that they would give.</summary>
    internal sealed class GenerationPage : ScrollView
    {
        /// <summary>One text element can draw only so many characters.</summary>
        private const int MaxPreviewLength = 10_000;

        private readonly SettingsDraft _draft = new SettingsDraft(EditorProject.Root, EditorProject.Cache);
        private readonly TextField _settings = new TextField { multiline = true };
        private readonly Label _status = new Label { name = "status", enableRichText = false };
        private readonly DropdownField _files = new DropdownField("Preview");
        private readonly Label _code = new Label { name = "code", enableRichText = false };
        private Dictionary<string, string> _previews = new Dictionary<string, string>();

        public GenerationPage()
        {
            _settings.value = _draft.Text;
            _files.RegisterValueChangedCallback(_ => ShowCode());
            Add(new Label(TenonSettings.Path));
            Add(_settings);
            Add(new Button(
                () => Update(() => _draft.AddPresets(Selection.assetGUIDs)))
            { text = "Add a preset for the selected assets or folders" });
            Add(new Button(() => Update(() => { })) { text = "Preview" });
            Add(new Button(() => Update(SaveAndGenerate)) { text = "Save and generate" });
            Add(_status);
            Add(_files);
            Add(_code);
            Update(() => { });
        }

        [SettingsProvider]
        public static SettingsProvider CreateProvider() =>
            new SettingsProvider("Project/Tenon", SettingsScope.Project, "generate tags layers animator shader".Split(' '))
            {
                activateHandler = (_, root) => root.Add(new GenerationPage()),
            };

        private void SaveAndGenerate()
        {
            _draft.Save();
            EditorGeneration.Generate();
        }

        private void Update(Action step)
        {
            try
            {
                _draft.Text = _settings.value;
                step();
                _settings.value = _draft.Text;
                var plan = _draft.Preview(EditorGeneration.Custom);
                _previews = plan.Files.ToDictionary(
                    file => file.State == FileState.Current ? file.Path : $"{file.Path} ({file.State.ToString().ToLowerInvariant()})",
                    file => file.Text);
                _status.text = string.Join("\n",
                    plan.Problems.Select(problem => problem.ToString())
                        .Prepend($"{plan.Changes.Count()} of {plan.Files.Count} files would change."));
            }
            catch (Exception error) when (error is TenonException || FileProblem.IsAboutFile(error))
            {
                _previews.Clear();
                _status.text = error.Message;
            }

            _files.choices = _previews.Keys.ToList();
            _files.value = _previews.ContainsKey(_files.value ?? "") ? _files.value : _previews.Keys.FirstOrDefault();
            ShowCode();
        }

        private void ShowCode()
        {
            var code = _previews.GetValueOrDefault(_files.value ?? "") ?? "";
            _code.text = code.Length > MaxPreviewLength ? code.Substring(0, MaxPreviewLength) + "\n..." : code;
        }
    }
}
