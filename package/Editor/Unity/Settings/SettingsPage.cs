using System;
using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Project;
using Tenon.Model.Text;
using Tenon.Model.Tools;
using UnityEditor;
using UnityEngine.UIElements;

namespace Tenon.Editors
{
    /// <summary>Project Settings > Tenon: a control for each key of Tenon.json, the file as text, and each user's preferences.</summary>
    internal sealed class SettingsPage : VisualElement
    {
        private const string Sheet = "Packages/com.tenon.toolkit/Editor/Unity/Settings/Settings.uss";
        private const string Preferences = "Your Preferences";
        private const int PollMilliseconds = 1000;

        private readonly SettingsDraft _draft = new SettingsDraft(EditorProject.Root, EditorProject.Cache);
        private readonly Dictionary<string, VisualElement> _parts =
            SettingsForm.Titles.ToDictionary(title => title, _ => new VisualElement());
        private readonly TextField _text = new TextField { name = "text", multiline = true };
        private readonly Label _state = Ui.Text("", Ui.Grow);
        private readonly VisualElement _messages = new VisualElement();
        private readonly GenerationPreview _preview = new GenerationPreview();
        private readonly Button _save, _revert, _overwrite;
        private string? _shownText, _notice;

        private SettingsPage()
        {
            InspectorView.Style(this);
            if (AssetDatabase.LoadAssetAtPath<StyleSheet>(Sheet) is { } sheet)
                styleSheets.Add(sheet);
            (_save, _revert, _overwrite) = (Act("Save", Save), Act("Revert", _draft.Revert), Act("Overwrite", Overwrite));
            _text.RegisterValueChangedCallback(change =>
            {
                if (change.target == _text)
                    Run(() => _draft.Text = change.newValue);
            });

            var list = new ScrollView().With(_parts.Select(part => (VisualElement)Section(part.Key, part.Value,
                part.Key == SettingsForm.Generation ? GenerationTools() : new VisualElement())).ToArray());
            list.With(Section(Preferences, UserPreferences()), Section(TenonSettings.Path + " as Text", _text));
            this.With(Ui.Text("Tenon", "tenon-page-title"), Ui.Row(_state, _overwrite, _revert, _save), _messages, list)
                .Classed("tenon-page");
            schedule.Execute(FollowFile).Every(PollMilliseconds);
            Show();
        }

        [SettingsProvider]
        public static SettingsProvider CreateProvider() => new SettingsProvider("Project/Tenon", SettingsScope.Project, Keywords())
        {
            activateHandler = (_, root) => root.Add(Open()),
        };

        private static string[] Keywords() => SettingsForm.Titles
            .SelectMany(title => SettingsForm.Of(title, new JsonEditor("{}"), _ => { }).Select(setting => setting.Label).Append(title))
            .Concat("listeners separators tags layers animators shaders".Split(' ')).ToArray();

        private static VisualElement Open()
        {
            try
            {
                return new SettingsPage();
            }
            catch (Exception error) when (FileProblem.IsAboutFile(error))
            {
                return Ui.Help(FileProblem.From(TenonSettings.Path, error).ToString(), MessageKind.Error);
            }
        }

        private static Foldout Section(string title, params VisualElement[] content) =>
            new Foldout { text = title, viewDataKey = "Tenon " + title }.Classed("tenon-foldout").With(content);

        private static VisualElement[] UserPreferences()
        {
            var buttons = new Toggle("New button on empty asset fields") { value = FieldAssets.HasButtons };
            buttons.RegisterValueChangedCallback(change => FieldAssets.HasButtons = change.newValue);
            return new[]
            {
                Ui.Text("These apply at once, to you alone and in all of your projects.", "tenon-subtitle"), buttons,
                Ui.Text("Event listeners", "tenon-bold"), ListenerSettings.Page(),
            };
        }

        private Button Act(string text, Action step) => Ui.Button(text, () => Run(step));

        private VisualElement GenerationTools() => new VisualElement().With(
            Ui.Row(Act("Add Presets for the Selected Assets", () => _draft.AddPresets(Selection.assetGUIDs)), Act("Preview", Preview),
                Act("Save and Generate", SaveAndGenerate)),
            _preview);

        // Opening the project takes a while, so a preview is made only when it is asked for.
        private void Preview() => _preview.Show(_draft.Preview(EditorGeneration.Custom));

        private void SaveAndGenerate()
        {
            Save();
            EditorGeneration.Generate();
            Preview();
        }

        private void Save()
        {
            _draft.Save();
            Announce();
        }

        private void Overwrite()
        {
            if (_draft.Overwrite() is { } copy)
                _notice = $"What the file had before is in {copy}.";
            Announce();
        }

        private static void Announce()
        {
            HierarchyLook.ReadSettings();
            EditorApplication.RepaintHierarchyWindow();
            EditorGeneration.Notice(new[] { TenonSettings.Path });
        }

        private void FollowFile()
        {
            try
            {
                if (_draft.FollowFile())
                    Show();
            }
            catch (Exception error) when (FileProblem.IsAboutFile(error))
            {
                // Another program is writing it. Saving says so, should that last.
            }
        }

        private void Run(Action step)
        {
            try
            {
                _notice = null;
                step();
            }
            catch (Exception error) when (error is TenonException || FileProblem.IsAboutFile(error))
            {
                _notice = error.Message;
            }

            Show();
        }

        private void Show()
        {
            if (_shownText != (_shownText = _draft.Text))
                _preview.ShowIf(false);
            if (TextFile.WithLineFeeds(_text.value ?? "") != _draft.Text)
                _text.SetValueWithoutNotify(_draft.Text);

            // While the text is half typed, the controls stay as they were, so that the page does not jump.
            var json = _draft.Json;
            foreach (var (title, part) in _parts)
            {
                part.SetEnabled(json != null);
                if (json != null)
                    ShowRows(part, SettingsForm.Of(title, json, edited => _draft.Text = edited.Text));
            }

            _state.text = _draft.IsEdited ? "Changes are not saved yet." : $"Shared with the command line, in {TenonSettings.Path}.";
            _revert.SetEnabled(_draft.IsEdited);
            _overwrite.ShowIf(_draft.IsInConflict);
            _save.ShowIf(!_draft.IsInConflict);
            var conflict = _draft.IsInConflict ? "Someone else has changed the file. Revert takes their text, and Overwrite yours." : null;
            _messages.Clear();
            _messages.With(new[] { _notice, conflict }.OfType<string>().Select(text => Ui.Help(text, MessageKind.Warning))
                .Concat(_draft.Problems.Select(text => Ui.Help(text, MessageKind.Error))).ToArray<VisualElement>());
        }

        private void ShowRows(VisualElement part, IReadOnlyList<Setting> settings)
        {
            var rows = part.Children().Cast<SettingRow>().ToDictionary(row => row.name);
            foreach (var gone in rows.Keys.Except(settings.Select(setting => setting.Id)))
                rows[gone].RemoveFromHierarchy();
            for (var i = 0; i < settings.Count; i++)
            {
                if (!rows.TryGetValue(settings[i].Id, out var row))
                    part.Insert(i, row = new SettingRow(settings[i], Run));
                row.Show(settings[i]);
            }
        }
    }
}
