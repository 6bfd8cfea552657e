using System.Linq;
using Tenon.Model.Tools;
using UnityEditor;
using UnityEngine;
using UnityEngine.UIElements;

namespace Tenon.Editors
{
    /// <summary>Tenon's part of a row in the Hierarchy window of UI Toolkit. Unity uses one row for many objects in turn.</summary>
    internal sealed class RowDecoration : VisualElement
    {
        private const string Sheet = "Packages/com.tenon.toolkit/Editor/Unity/Hierarchy/Hierarchy.uss";

        /// <summary>Unity binds a row anew neither when a component is edited nor when the settings change.</summary>
        private const int PollMilliseconds = 250;

        /// <summary>The ground lets Unity's mark of the selection through.</summary>
        private const float GroundAlpha = 0.55f;

        private readonly VisualElement _ground = new VisualElement { name = "tenon-ground", pickingMode = PickingMode.Ignore };
        private readonly Image[] _icons = Enumerable.Range(0, HierarchyRows.MaxIcons).Select(_ => new Image()).ToArray();
        private readonly Toggle _toggle = new Toggle("") { tooltip = "Active" };
        private readonly VisualElement _name;
        private GameObject? _item;

        private RowDecoration(VisualElement row, VisualElement name)
        {
            _name = name;
            if (AssetDatabase.LoadAssetAtPath<StyleSheet>(Sheet) is { } sheet)
                row.styleSheets.Add(sheet);
            row.Insert(0, _ground);
            foreach (var icon in _icons)
                Add(icon.Classed("tenon-row-icon"));
            this.With(_toggle).Classed("tenon-row-parts");
            _toggle.RegisterValueChangedCallback(change =>
            {
                change.StopPropagation();
                if (_item != null)
                    HierarchyLook.SetActive(_item, change.newValue);
            });
            schedule.Execute(Show).Every(PollMilliseconds);
        }

        /// <param name="row">The whole row.</param>
        /// <param name="name">Its label.</param>
        /// <param name="right">Its place for other people's elements.</param>
        /// <param name="item">What it shows now; null for anything but a GameObject.</param>
        public static void Bind(VisualElement row, VisualElement name, VisualElement right, GameObject? item)
        {
            var decoration = right.Q<RowDecoration>();
            if (decoration == null && item != null)
                right.Add(decoration = new RowDecoration(row, name));
            if (decoration == null)
                return;
            decoration._item = item;
            decoration.Show();
        }

        private void Show()
        {
            var item = _item != null ? _item : null;
            var header = item is null ? null : HierarchyLook.HeaderOn(item);
            var isLine = header?.look == HierarchyHeader.Kind.Separator;
            _name.EnableInClassList("tenon-header-name", header != null && !isLine);
            _name.EnableInClassList("tenon-separator-name", isLine);
            _ground.EnableInClassList("tenon-separator-line", isLine);
            _ground.ShowIf(header != null);
            if (header != null)
                _ground.style.backgroundColor = new Color(header.color.r, header.color.g, header.color.b, isLine ? 1 : GroundAlpha);

            _toggle.ShowIf(item is not null && HierarchyLook.HasToggle(item, header));
            _toggle.SetValueWithoutNotify(item is not null && item.activeSelf);
            var icons = item is not null && header == null && HierarchyLook.Settings.HasIcons
                ? HierarchyLook.IconsOf(item, _icons.Length) : null;
            for (var i = 0; i < _icons.Length; i++)
            {
                var (icon, isLit) = i < icons?.Count ? icons[i] : default;
                _icons[i].image = icon;
                _icons[i].ShowIf(icon != null);
                _icons[i].EnableInClassList("tenon-dimmed", icon != null && !(isLit && item!.activeInHierarchy));
            }
        }
    }
}
