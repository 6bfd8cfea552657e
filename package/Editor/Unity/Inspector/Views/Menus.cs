using System;
using System.Collections.Generic;
using System.Linq;
using System.Text.RegularExpressions;
using Tenon.Model.Data;
using UnityEditor;
using UnityEditor.IMGUI.Controls;
using UnityEngine;
using UnityEngine.UIElements;

namespace Tenon.Editors
{
    internal static class Menus
    {
        /// <summary>A menu with more entries gets a search field.</summary>
        private const int MaxPlain = 20;

        /// <summary>What the system's menus take for a separator or a shortcut.</summary>
        private static readonly Regex Misread = new Regex("^$|&| [%#^_]");

        /// <summary>A button that opens a menu. Its choices are listed when it is pressed.</summary>
        public static Button Button(
            Func<IReadOnlyList<Choice>> choices, Action<Choice> choose, bool isSearchable, Func<Choice, bool> isChosen)
        {
            Button button = null!;
            return button = Ui.Button("", () => Open(button.worldBound, choices(), choose, isSearchable, isChosen)).Classed("tenon-menu");
        }

        public static void Open(
            Rect at, IReadOnlyList<Choice> choices, Action<Choice> choose, bool isSearchable, Func<Choice, bool> isChosen)
        {
            if (isSearchable || choices.Count > MaxPlain || choices.Any(choice => Misread.IsMatch(choice.Label)))
            {
                new Search(choices, choose, isChosen).Show(at);
                return;
            }

            var menu = new GenericMenu { allowDuplicateNames = true };
            foreach (var choice in choices)
                menu.AddItem(new GUIContent(choice.Label), isChosen(choice), () => choose(choice));
            menu.DropDown(at);
        }

        private sealed class Search : AdvancedDropdown
        {
            private readonly IReadOnlyList<Choice> _choices;
            private readonly Action<Choice> _choose;
            private readonly Func<Choice, bool> _isChosen;

            public Search(IReadOnlyList<Choice> choices, Action<Choice> choose, Func<Choice, bool> isChosen)
                : base(new AdvancedDropdownState())
            {
                (_choices, _choose, _isChosen) = (choices, choose, isChosen);
                minimumSize = new Vector2(240, 280);
            }

            protected override AdvancedDropdownItem BuildRoot()
            {
                var (root, folders) = (new AdvancedDropdownItem(""),
                    new Dictionary<(AdvancedDropdownItem, string), AdvancedDropdownItem>());
                foreach (var choice in _choices)
                {
                    var (steps, folder) = (choice.Label.Split('/'), root);
                    foreach (var step in steps.Take(steps.Length - 1))
                    {
                        // Older versions keep a folder's state by its name, unless it is given an id.
                        if (!folders.TryGetValue((folder, step), out var inner))
                            folder.AddChild(folders[(folder, step)] = inner = new AdvancedDropdownItem(step) { id = folders.Count + 1 });
                        folder = inner;
                    }

                    folder.AddChild(new Entry(steps.Last() + (_isChosen(choice) ? " ✓" : ""), choice));
                }

                return root;
            }

            protected override void ItemSelected(AdvancedDropdownItem item)
            {
                if (item is Entry entry)
                    _choose(entry.Choice);
            }
        }

        private sealed class Entry : AdvancedDropdownItem
        {
            public Entry(string name, Choice choice)
                : base(name) => Choice = choice;

            public Choice Choice { get; }
        }
    }
}
