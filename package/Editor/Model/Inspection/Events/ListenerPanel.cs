using System;
using System.Collections.Generic;
using System.Linq;
using Tenon.Events;
using Tenon.Serialization;

namespace Tenon.Model.Inspection
{
    /// <summary>When the foldout of listeners is shown. The numbers are stored.</summary>
    internal enum ListenersShown
    {
        InPlayMode = 0,
        WhenCodeHasAddedAny = 1,
        Always = 2,
        Never = 3,
    }

    internal sealed class ListenerPreferences
    {
        public ListenersShown When { get; set; }

        public bool StartsOpen { get; set; }

        public bool HasPersistent { get; set; } = true;

        public bool HasNamespaces { get; set; }
    }

    /// <summary>What the foldout under an event shows at one moment.</summary>
    internal sealed class ListenerPanel
    {
        /// <summary>An event that leaks listeners must not bring the inspector to a halt.</summary>
        public const int MaxRows = 100;

        private ListenerPanel(string title, IReadOnlyList<(string, object?)> rows) => (Title, Rows) = (title, rows);

        public string Title { get; }

        /// <summary>Each line, with the Unity object that it leads to, if any.</summary>
        public IReadOnlyList<(string Text, object? Target)> Rows { get; }

        /// <summary>Null where nothing is to be shown.</summary>
        /// <param name="list">Lists the event's listeners; null where there is no one event, as in a selection of several objects.</param>
        /// <param name="preferences">The user's choices.</param>
        /// <param name="isPlaying">Whether the editor is in play mode.</param>
        public static ListenerPanel? Of(Func<ListenerList?> list, ListenerPreferences preferences, bool isPlaying)
        {
            if (preferences.When == ListenersShown.Never || (preferences.When == ListenersShown.InPlayMode && !isPlaying)
                || list() is not { } all
                || (preferences.When == ListenersShown.WhenCodeHasAddedAny && all.IsComplete && all.All(listener => listener.IsPersistent)))
            {
                return null;
            }

            var shown = all.Where(listener => preferences.HasPersistent || !listener.IsPersistent).ToArray();
            var rows = shown.Take(MaxRows).Select(listener => (TextOf(listener, preferences), UnityObjectOf(listener.Target))).ToList();
            if (shown.Length > MaxRows)
                rows.Add((FormattableString.Invariant($"and {shown.Length - MaxRows} more"), null));
            if (!all.IsComplete)
                rows.Add(("This version of Unity does not let the listeners that code has added be read.", null));
            var running = shown.Count(listener => listener.State == ListenerState.Runs);
            var count = running == shown.Length ? (FormattableString)$"{running}" : $"{running} of {shown.Length} will run";
            return new ListenerPanel(
                $"{(preferences.HasPersistent ? "Listeners" : "Added by code")} ({FormattableString.Invariant(count)})",
                rows);
        }

        public bool IsSameAs(ListenerPanel? other) => other != null && Title == other.Title && Rows.Count == other.Rows.Count
            && Rows.Zip(other.Rows, (a, b) => a.Text == b.Text && ReferenceEquals(a.Target, b.Target)).All(isSame => isSame);

        private static string TextOf(ListenerInfo listener, ListenerPreferences preferences) =>
            ListenerText.Of(listener, preferences.HasNamespaces) + (listener.IsPersistent ? " [persistent]" : "") + listener.State switch
            {
                ListenerState.Off => " (off)",
                ListenerState.NotPlaying => " (only in play mode)",
                ListenerState.MissingTarget => " (the object is missing)",
                ListenerState.MissingMethod => " (the method is missing)",
                ListenerState.Unknown => " (not checked)",
                _ => "",
            };

        // A lambda that uses a local variable runs on a closure, which holds the object that made it, perhaps through another closure.
        private static object? UnityObjectOf(object? target) => target == null || LiveObjects.IsUnityObject(target) ? target
            : !target.GetType().Name.StartsWith('<') ? null
            : MemberRules.Fields(target.GetType())
                .Where(field => field.Name == "<>4__this" || field.Name.StartsWith("CS$<>8__locals", StringComparison.Ordinal))
                .Select(field => UnityObjectOf(field.GetValue(target))).FirstOrDefault(found => found != null);
    }
}
