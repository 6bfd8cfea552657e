using System;
using System.Linq;
using Tenon.Model.Inspection;
using UnityEditor;
using UnityEngine.UIElements;

namespace Tenon.Editors
{
    /// <summary>When and how listeners are shown. It is each user's own choice, so it is kept in the editor's preferences.</summary>
    internal static class ListenerSettings
    {
        private const string Prefix = "Tenon.Listeners.";

        /// <summary>In the order of <see cref="ListenersShown"/>.</summary>
        private static readonly string[] Times = { "In play mode", "When code has added any", "Always", "Never" };

        public static ListenerPreferences Current => new ListenerPreferences
        {
            When = (ListenersShown)Math.Clamp(EditorPrefs.GetInt(Prefix + "When", 0), 0, Times.Length - 1),
            StartsOpen = EditorPrefs.GetBool(Prefix + "StartsOpen", false),
            HasPersistent = EditorPrefs.GetBool(Prefix + "HasPersistent", true),
            HasNamespaces = EditorPrefs.GetBool(Prefix + "HasNamespaces", false),
        };

        [SettingsProvider]
        public static SettingsProvider CreateProvider() =>
            new SettingsProvider("Preferences/Tenon/Event Listeners", SettingsScope.User, "UnityEvent listeners".Split(' '))
            {
                activateHandler = (_, root) => root.Add(Page()),
            };

        public static VisualElement Page()
        {
            var current = Current;
            var when = new DropdownField("Show listeners") { choices = Times.ToList(), value = Times[(int)current.When] };
            when.RegisterValueChangedCallback(change => EditorPrefs.SetInt(Prefix + "When", Array.IndexOf(Times, change.newValue)));
            return new VisualElement().With(when, Switch("Start open", "StartsOpen", current.StartsOpen),
                Switch("List persistent calls", "HasPersistent", current.HasPersistent),
                Switch("Show namespaces", "HasNamespaces", current.HasNamespaces));
        }

        private static Toggle Switch(string label, string key, bool isOn)
        {
            var toggle = new Toggle(label) { value = isOn };
            toggle.RegisterValueChangedCallback(change => EditorPrefs.SetBool(Prefix + key, change.newValue));
            return toggle;
        }
    }
}
