using System;
using System.Linq;
using Tenon.Model.Tools;
using UnityEditor;
using UnityEditor.UIElements;
using UnityEngine.UIElements;
using Object = UnityEngine.Object;

namespace Tenon.Editors
{
    /// <summary>The control of one setting. It stays through edits, so that it keeps the focus.</summary>
    internal sealed class SettingRow : VisualElement
    {
        private const float Indent = 12;

        private readonly Action<Action> _run;
        private readonly VisualElement _control;
        private readonly Button _remove;
        private Action _show = () => { };
        private Setting _setting;

        /// <param name="setting">Its first state.</param>
        /// <param name="run">Makes an edit, and shows the page anew.</param>
        public SettingRow(Setting setting, Action<Action> run)
        {
            (name, _setting, _run) = (setting.Id, setting, run);
            _control = ControlFor(setting.Label).Classed(Ui.Grow);
            _remove = Ui.Button("−", () => run(() => _setting.Remove?.Invoke()), "Remove").Classed("tenon-small");
            style.marginLeft = setting.Depth * Indent;
            this.With(_control, _remove).Classed("tenon-row");
        }

        public void Show(Setting setting)
        {
            _setting = setting;
            var isLocked = setting.Set == null && setting.Kind != SettingKind.Title;
            _control.SetEnabled(!isLocked);
            tooltip = isLocked ? "The file has another kind of value here. Mend it in the text below." : setting.Tooltip;
            _remove.ShowIf(setting.Remove != null);
            _show();
        }

        private VisualElement ControlFor(string label)
        {
            switch (_setting.Kind)
            {
                case SettingKind.Title:
                    return Ui.Text(label, "tenon-bold");
                case SettingKind.Button:
                    return new VisualElement().With(Ui.Button(label, () => _run(() => _setting.Set?.Invoke(""))).Classed("tenon-short"));
                case SettingKind.Switch:
                    return Link(new Toggle(label), text => text == "true", isOn => isOn ? "true" : "false");
                case SettingKind.Menu:
                    return Link(new DropdownField(label) { choices = _setting.Choices.ToList() }, text => text, text => text);
                case SettingKind.Asset:
                    var field = Link(new ObjectField(label) { objectType = typeof(Object), allowSceneObjects = false },
                        guid => AssetDatabase.LoadAssetAtPath<Object>(AssetDatabase.GUIDToAssetPath(guid)),
                        asset => asset == null ? "" : AssetDatabase.AssetPathToGUID(AssetDatabase.GetAssetPath(asset)));
                    var missing = Ui.Text("", "tenon-subtitle");
                    _show += () => missing.text = $"No asset has the GUID {_setting.Value}.";
                    _show += () => missing.ShowIf(_setting.Value.Length > 0 && field.value == null);
                    return new VisualElement().With(field, missing);
                default:
                    return Link(new TextField(label) { isDelayed = true }, text => text, text => text);
            }
        }

        private BaseField<T> Link<T>(BaseField<T> field, Func<string, T> read, Func<T, string> write)
        {
            field.RegisterValueChangedCallback(change =>
            {
                if (change.target == field)
                    _run(() => _setting.Set?.Invoke(write(change.newValue)));
            });

            // Setting the value that it has would take away what is being typed.
            _show += () =>
            {
                if (read(_setting.Value) is var value && !Equals(value, field.value))
                    field.SetValueWithoutNotify(value);
            };
            return field;
        }
    }
}
