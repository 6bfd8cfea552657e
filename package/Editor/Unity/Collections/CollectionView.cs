using System;
using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Data;
using Tenon.Model.Inspection;
using Tenon.Serialization;
using UnityEditor;
using UnityEditor.UIElements;
using UnityEngine;
using UnityEngine.UIElements;
using Object = UnityEngine.Object;

namespace Tenon.Editors
{
    /// <summary>A collection's items as a list, the inspector of the selected one, and the buttons of its generators.</summary>
    internal sealed class CollectionView : VisualElement
    {
        private const int PollMilliseconds = 250;

        private readonly ItemCollection _collection;
        private readonly AssetCollection _store;
        private readonly ListView _list;
        private readonly VisualElement _problems = new VisualElement(), _result = new VisualElement(), _details = new VisualElement();
        private List<Row> _rows = new List<Row>();
        private Object? _selected;

        public CollectionView(ItemCollection collection)
        {
            (_collection, _store) = (collection, new AssetCollection(collection));
            InspectorView.Style(this);
            _list = new ListView
            {
                makeItem = () => new VisualElement(),
                bindItem = Bind,
                virtualizationMethod = CollectionVirtualizationMethod.DynamicHeight,
                selectionType = SelectionType.Single,
                reorderMode = ListViewReorderMode.Animated,
                reorderable = true,
                showBorder = true,
            }.Classed("tenon-list");

            // The view is still moving its own elements when it raises this.
            _list.itemIndexChanged += (from, to) => schedule.Execute(() => Do(() => _store.Move(from, to)));
            _list.selectionChanged += rows => Select(rows.OfType<Row>().FirstOrDefault()?.Item);

            Button add = null!;
            add = Ui.Button("Add", () => ChooseClass(add.worldBound));
            this.With(Ui.Text("Items", "tenon-header").Classed("tenon-bold"), _problems, _list,
                Ui.Row(add, Ui.Button("New generator...", () => GeneratorWizard.Open(collection))));
            foreach (var generator in GeneratorsOf(collection.GetType()))
            {
                Add(Ui.Row(Ui.Button("Run " + generator.Name, () => Generate(generator, overwritesEdits: false)).Classed(Ui.Grow),
                    Ui.Button("Overwrite edits", () => Generate(generator, overwritesEdits: true),
                        "Runs it, and also replaces the values that were edited by hand")));
            }

            this.With(_result, _details);
            Show();

            // Undo, a generator run from code and a reimport all change the list from outside.
            schedule.Execute(() =>
            {
                if (_collection != null && !IsCurrent())
                    Show();
            }).Every(PollMilliseconds);
        }

        private static IEnumerable<Type> GeneratorsOf(Type collection) => TypeCache.GetTypesDerivedFrom<ItemGenerator>()
            .Where(type => !type.IsAbstract && !type.ContainsGenericParameters && MemberRules.Levels(type).Any(level =>
                level.BaseType == typeof(ItemGenerator) && level.GenericTypeArguments[0].IsAssignableFrom(collection)))
            .OrderBy(type => type.FullName, StringComparer.Ordinal);

        private bool IsCurrent() => _rows.Count == _collection.Count && _rows.Zip(_collection.Entries,
            (row, item) => item == null ? row.Item is null : ReferenceEquals(row.Item, item) && row.Name == item.name)
            .All(isSame => isSame);

        private void Show()
        {
            _list.itemsSource = _rows = _store.Entries.Select(item => new Row((Object?)item)).ToList();
            _list.Rebuild();
            var problems = _store.Problems();
            _problems.Clear();
            _problems.With(problems.Select(problem => (VisualElement)Ui.Help(problem.Text, MessageKind.Error)).ToArray());
            if (problems.Exists(problem => problem.CanRepair))
                _problems.Add(Ui.Button("Repair", () => Do(_store.Repair)));
            if (!_rows.Exists(row => ReferenceEquals(row.Item, _selected)))
                Select(null);
        }

        private void Bind(VisualElement holder, int index)
        {
            var row = _rows[index];
            var title = new TextField { value = row.Name, isDelayed = true, isReadOnly = row.Item is null };
            title.RegisterValueChangedCallback(change =>
            {
                if (change.target == title && row.Item != null)
                    Do(() => _store.Rename(row.Item, change.newValue));
            });
            holder.Clear();
            holder.Add(Ui.Row(title.Classed(Ui.Grow),
                Ui.Text(row.Item is { } item && item.GetType() != _store.ItemType ? item.GetType().Name : "", "tenon-index"),
                Ui.Button("Edit", () => Select(row.Item)), Ui.Button("−", () => Remove(row), "Remove").Classed("tenon-small")));
        }

        private void Select(Object? item)
        {
            if (ReferenceEquals(_selected, _selected = item))
                return;
            _details.Clear();
            if (item != null)
            {
                _details.Add(new VisualElement().Classed("tenon-box")
                    .With(Ui.Text(item.name, "tenon-box-title"), new InspectorElement(item)));
            }
        }

        private void ChooseClass(Rect at)
        {
            var choices = TypeCache.GetTypesDerivedFrom(_store.ItemType).Prepend(_store.ItemType).Where(_store.CanHold)
                .Select(type => new Choice(Labels.Of(type.Name), type)).OrderBy(choice => choice.Label, StringComparer.Ordinal).ToArray();
            void Create(Type type) => Do(() =>
            {
                _store.Add(type);
                Select(_collection.Entries.Last());
            });

            // With no class to choose, the item type itself gives the error.
            if (choices.Length > 1)
                Menus.Open(at, choices, choice => Create((Type)choice.Value!), isSearchable: false, _ => false);
            else
                Create(choices.Length == 0 ? _store.ItemType : (Type)choices[0].Value!);
        }

        private void Remove(Row row)
        {
            if (row.Item == null
                || EditorUtility.DisplayDialog("Tenon", $"Remove '{row.Name}'? Fields that refer to it will be missing their item.",
                    "Remove", "Cancel"))
            {
                Do(() => _store.Remove(IsCurrent() ? _rows.IndexOf(row) : throw new TenonException("The list has changed. Try again.")));
            }
        }

        private void Generate(Type generator, bool overwritesEdits) => Do(() => _result.Add(Ui.Help(
            ((ItemGenerator)Activator.CreateInstance(generator, nonPublic: true)!).RunOn(_collection, overwritesEdits)
                .ToString(), MessageKind.Info)));

        private void Do(Action edit)
        {
            _result.Clear();
            try
            {
                edit();
            }
            catch (Exception error) when (error is not OutOfMemoryException)
            {
                var cause = error is TenonException ? error : error.GetBaseException();
                if (cause is not TenonException)
                    Debug.LogException(cause);
                _result.Add(Ui.Help(cause is TenonException ? cause.Message : $"{cause.GetType().Name}: {cause.Message}",
                    MessageKind.Error));
            }

            Show();
        }

        private sealed class Row
        {
            public Row(Object? item) => (Item, Name) = (item, item is null ? "Missing" : item.name);

            public Object? Item { get; }

            public string Name { get; }
        }
    }
}
