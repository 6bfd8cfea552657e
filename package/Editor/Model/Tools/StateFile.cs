using System;
using System.IO;
using System.Linq;
using Tenon.Model.Project;
using Tenon.Model.Text;

namespace Tenon.Model.Tools
{
    /// <summary>
    /// Keeps an object's state in a file that a team may share. Saving writes the members that were changed here into the file as it
    /// is now, so what someone else changed or added stays, and so does a reference that could not be followed.
    /// </summary>
    internal sealed class StateFile
    {
        private readonly StateJson _state;
        private readonly Action<string> _warn;

        // The object as it was last loaded or saved, the file as the object knows it, and a text that would not load.
        private JsonEditor? _agreed;
        private string? _seen, _refused;

        public StateFile(string fullPath, StateJson state, Action<string> warn) => (FullPath, _state, _warn) = (fullPath, state, warn);

        public string FullPath { get; }

        /// <summary>Whether the file has something that the object has not loaded.</summary>
        public bool IsNewer => _agreed != null && (IsDue || TextFile.Read(FullPath) != _seen);

        /// <summary>Set when the same text would now load differently, since an object that it names is back.</summary>
        public bool IsDue { get; set; }

        /// <summary>Loads the file if there is one. One that does not fit is set aside, and the object stays as it is.</summary>
        /// <exception cref="TenonException">The object has a member that cannot be stored. The file stays.</exception>
        public void Load()
        {
            var (now, wasDue) = (_agreed = _state.Capture(), IsDue);
            IsDue = false;

            // After a script reload the object has its values already, with references that no file can hold.
            if (Read() is { } saved && (wasDue || now.Root.Children.Any(member => Differs(now, member, saved))))
            {
                try
                {
                    _state.Restore(saved);
                }
                catch (TenonException error)
                {
                    SetAside(saved.Text, error.Message);
                }

                _agreed = _state.Capture();
            }

            _seen = TextFile.Read(FullPath);
        }

        /// <summary>Saves what has changed since loading or saving; without either before, everything.</summary>
        /// <exception cref="TenonException">The object has a member that cannot be stored. The file stays.</exception>
        public void Save()
        {
            var now = _state.Capture();
            var changed = now.Root.Children.Where(member => _agreed == null || Differs(now, member, _agreed)).ToArray();
            if (changed.Length == 0)
                return;
            var saved = Read();
            var merged = saved == null || !CanMerge(saved, now) ? now
                : now.Root.Children
                    .Where(member => member.Name != "$tenon" && (changed.Contains(member) || saved.Find(member.Name) == null))
                    .Aggregate(saved, (json, member) => json.With(new object[] { member.Name }, now.TextOf(member)));
            TextFile.Write(FullPath, merged.Text);
            (_agreed, _seen) = (now, saved == null || saved.Text == _seen ? merged.Text : _seen);
        }

        // Unity fills in a null text or list as soon as it looks at an object.
        private static bool Differs(JsonEditor json, JsonValue member, JsonEditor other) => other.Find(member.Name) is not { } old
            || (other.TextOf(old) != json.TextOf(member) && !(old.Kind == JsonKind.Null && json.TextOf(member) is "\"\"" or "[]"));

        // Members stand alone unless they share objects, or are of another version of the class.
        private static bool CanMerge(JsonEditor saved, JsonEditor now)
        {
            static bool Shares(JsonValue value) => value.Name == "$ref" || value.Children.Any(Shares);
            return !Shares(saved.Root) && !Shares(now.Root) && saved.Find("$version")?.Text == now.Find("$version")?.Text;
        }

        private JsonEditor? Read()
        {
            if (TextFile.Read(FullPath) is not { } text)
                return null;
            try
            {
                var json = StateJson.Parse(text);
                json.Root.Expect(JsonKind.Object);
                if (text != _refused)
                    return json;
                SetAside(text, "It did not load.");
            }
            catch (TextFormatException error)
            {
                SetAside(text, FileContent.FindConflict(Utf8Text.From(text)) >= 0 ? "It has an unresolved merge conflict." : error.Message);
            }

            return null;
        }

        // Should the file not move, the next save tries again, and fails before it writes.
        private void SetAside(string text, string reason)
        {
            var aside = TextFile.FreePath(FullPath + ".corrupt");
            _refused = text;
            File.Move(FullPath, aside);
            _refused = null;
            _warn($"{FullPath} could not be read, and is now {Path.GetFileName(aside)}. {reason}");
        }
    }
}
