using System;
using System.Collections.Generic;
using System.Globalization;
using System.Linq;
using Tenon.Model.Inspection;
using UnityEditor.UIElements;
using UnityEngine.UIElements;

namespace Tenon.Editors
{
    /// <summary>Draws a list or table. The ListView asks for the rows in sight, and only those get nodes.</summary>
    internal sealed class ListDrawing
    {
        private readonly NodeView _view;
        private readonly ListNode _node;
        private readonly Dictionary<VisualElement, int> _bound = new Dictionary<VisualElement, int>();
        private ListView? _list;
        private List<int> _rows = new List<int>();
        private string _search = "";
        private int _structure = -1;

        public ListDrawing(NodeView view, ListNode node)
        {
            (_view, _node) = (view, node);
            if (!node.Settings.ShowHeader || view.Label.Length == 0)
            {
                Fill(Root = new VisualElement());
                return;
            }

            var size = Fields.Link(view, new LongField("") { isDelayed = true }, () => node.Count,
                count => node.Resize((int)Math.Clamp(count, 0, int.MaxValue)), () => node.IsMixed);
            view.OnShow(() => size.SetEnabled(node.CanArrange && node.Settings.CanAddAndRemove));
            size.ShowIf(node.Settings.ShowSize);
            Root = new VisualElement().With(Composites.Foldout(view, node, Fill), OverrideMark.On(view, size.Classed("tenon-size")));
        }

        public VisualElement Root { get; }

        private void Fill(VisualElement container)
        {
            if (_node.Settings.Searchable)
            {
                var search = new ToolbarSearchField();
                search.RegisterValueChangedCallback(change => Search(change.newValue));
                container.Add(search.Classed("tenon-search"));
            }

            if (_node.IsTable)
            {
                container.Add(Ui.Row(_node.Columns.Select(title => (VisualElement)Ui.Text(title, Ui.Grow)).ToArray())
                    .Classed("tenon-table-head"));
            }

            container.Add((_list = new ListView
            {
                makeItem = () => Ui.Row(),
                bindItem = Bind,
                unbindItem = (row, _) => Unbind(row),
                virtualizationMethod = CollectionVirtualizationMethod.DynamicHeight,
                selectionType = SelectionType.Single,
                reorderMode = ListViewReorderMode.Animated,
                showBorder = true,
                showAlternatingRowBackgrounds = _node.Settings.Striped ? AlternatingRowBackground.ContentOnly
                    : AlternatingRowBackground.None,
            }).Classed("tenon-list"));

            // The view is still moving its own elements when it raises this.
            _list.itemIndexChanged += (from, to) => _list.schedule.Execute(() => _node.Move(from, to));
            var add = Ui.Button("+", _node.Add, "Add a row").Classed("tenon-add");
            add.ShowIf(_node.Settings.CanAddAndRemove);
            container.Add(add);
            _view.OnShow(() => add.SetEnabled(_node.CanArrange));
            _view.OnShow(Show);
            Show();
        }

        private void Search(string text)
        {
            (_search, _structure) = (text, -1);
            Show();
        }

        private void Show()
        {
            if (_structure != (_structure = _node.Structure))
            {
                _bound.Keys.ToList().ForEach(Unbind);
                _list!.itemsSource = _rows = _node.Search(_search).ToList();
                _list.Rebuild();
            }

            // Changing this binds the rows anew, so those must be current by now.
            _list!.reorderable = _node.Settings.Reorderable && _node.CanArrange && _search.Length == 0;
        }

        private void Bind(VisualElement row, int position)
        {
            Unbind(row);
            var index = _bound[row] = _rows[position];
            if (_node.IsTable && _node.Settings.ShowRowNumbers && !_node.IsMap)
                row.Add(Ui.Text(index.ToString(CultureInfo.InvariantCulture), "tenon-index"));
            var cells = _node.IsTable ? _node.Columns.Select((_, column) => _node.Cell(index, column)) : new[] { _node.Row(index) };
            row.With(cells.Select(cell => (cell == null ? new VisualElement() : _view.Inner(cell, isBare: _node.IsTable)).Classed(Ui.Grow))
                .ToArray());
            if (!_node.Settings.CanAddAndRemove || !_node.CanArrange)
                return;
            row.With(Ui.Button("⧉", () => _node.Duplicate(index), "Duplicate").Classed("tenon-small"),
                Ui.Button("−", () => _node.Remove(index), "Remove").Classed("tenon-small"));
        }

        private void Unbind(VisualElement row)
        {
            _view.Empty(row);
            if (_bound.Remove(row, out var index) && !_bound.ContainsValue(index))
                _node.Release(index);
        }
    }
}
