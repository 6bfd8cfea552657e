using System;
using Tenon.Model.Inspection;
using UnityEditor;
using UnityEngine.Events;
using UnityEngine.UIElements;
using Object = UnityEngine.Object;

namespace Tenon.Editors
{
    /// <summary>The foldout under an event. Unity does not tell when a listener is added, so it looks now and then.</summary>
    internal sealed class ListenerFoldout : VisualElement
    {
        private const int PollMilliseconds = 500;

        private readonly Func<UnityEventBase?> _find;
        private readonly Foldout _foldout = new Foldout { value = ListenerSettings.Current.StartsOpen };
        private ListenerPanel? _shown;

        public ListenerFoldout(Func<UnityEventBase?> find)
        {
            _find = find;
            Show();
            schedule.Execute(Show).Every(PollMilliseconds);
        }

        public static ListenerPanel? PanelOf(Func<UnityEventBase?> find) =>
            ListenerPanel.Of(() => find()?.GetListeners(), ListenerSettings.Current, EditorApplication.isPlaying);

        /// <summary>What a button that leads to a row's object says; null where the row has none.</summary>
        public static string? NameOf(object? target) => target is Object item && item != null ? item.name : null;

        private void Show()
        {
            var panel = PanelOf(_find);
            if (panel == null)
                Clear();
            else if (_shown == null)
                Add(_foldout);
            var isSame = panel?.IsSameAs(_shown);
            _shown = panel;
            if (isSame != false)
                return;

            // It also stands in inspectors that lack Tenon's style sheet, so its rows are styled here.
            _foldout.text = panel!.Title;
            _foldout.Clear();
            foreach (var (line, target) in panel.Rows)
            {
                var (row, label) = (new VisualElement(), Ui.Text(line));
                label.tooltip = Ui.Plain(line);
                (row.style.flexDirection, label.style.flexGrow) = (FlexDirection.Row, 1);
                _foldout.Add(row.With(label));
                if (NameOf(target) is { } name)
                    row.Add(Ui.Button(name, () => EditorGUIUtility.PingObject((Object)target!), "Show the object"));
            }
        }
    }
}
