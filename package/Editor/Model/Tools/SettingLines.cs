using System;
using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Text;

namespace Tenon.Model.Tools
{
    /// <summary>Makes the lines for one object in the settings. Each edits its own value in the draft's text, and nothing else.</summary>
    internal sealed class SettingLines
    {
        private readonly JsonEditor _json;
        private readonly Action<JsonEditor> _commit;
        private readonly object[] _path = Array.Empty<object>();
        private readonly int _depth;

        public SettingLines(JsonEditor json, Action<JsonEditor> commit) => (_json, _commit, All) = (json, commit, new List<Setting>());

        private SettingLines(SettingLines outer, JsonEditor json, object[] path, int depth) =>
            (_json, _commit, All, _path, _depth) = (json, outer._commit, outer.All, path, depth);

        public List<Setting> All { get; }

        public SettingLines In(string key) => new SettingLines(this, _json, PathTo(key), _depth);

        public bool Has(string key) => CountOf(key) > 0;

        public void Title(string label, string tooltip = "") => Add(PathTo("#" + label), SettingKind.Title, label, tooltip);

        /// <summary>Returns the value in effect.</summary>
        public bool Switch(string key, string label, bool fallback, string tooltip) =>
            Scalar(key, SettingKind.Switch, label, fallback ? "true" : "false", tooltip).Value == "true";

        /// <summary>Returns the value in effect.</summary>
        public string Text(string key, string label, string fallback, string tooltip) =>
            Scalar(key, SettingKind.Text, label, fallback, tooltip).Value;

        /// <summary>Returns the value in effect. The fallback stands for a key that is absent.</summary>
        public string Menu(string key, string label, string fallback, IEnumerable<string> choices, string tooltip)
        {
            var line = Scalar(key, SettingKind.Menu, label, fallback, tooltip);
            line.Choices = choices.ToArray();
            return line.Value = line.Choices.FirstOrDefault(choice => choice.Equals(line.Value, StringComparison.OrdinalIgnoreCase))
                ?? line.Value;
        }

        /// <summary>A line for each item, and an empty one that adds an item. Emptying an item removes it.</summary>
        public void List(string key, SettingKind kind, string label, string tooltip, IEnumerable<string>? choices = null)
        {
            var count = CountOf(key);
            for (var index = 0; index <= count; index++)
            {
                var path = PathTo(key, index);
                var line = Add(path, kind, index == 0 ? label : " ", tooltip);
                (line.Value, line.Choices) = (_json.Find(path)?.Text ?? "", choices?.ToArray() ?? line.Choices);
                line.Remove = index < count ? () => _commit(_json.Without(path)) : (Action?)null;
                if (Fits(path, JsonKind.String))
                    line.Set = value => _commit(value.Trim().Length == 0 ? _json.Without(path) : _json.With(path, JsonValue.Quote(value)));
            }
        }

        /// <summary>A title and lines for each object in a list, and a button that adds one.</summary>
        /// <param name="key">The list.</param>
        /// <param name="noun">What an item is called.</param>
        /// <param name="blank">The JSON of a new item.</param>
        /// <param name="fill">Adds an item's lines.</param>
        /// <param name="shortFor">The member for which an item that is only a string stands.</param>
        public void Objects(string key, string noun, string blank, Action<SettingLines> fill, string? shortFor = null)
        {
            var count = CountOf(key);
            foreach (var index in Enumerable.Range(0, count))
            {
                var path = PathTo(key, index);
                Add(path, SettingKind.Title, $"{noun} {index + 1}", "", indent: 1).Remove = () => _commit(_json.Without(path));
                var json = shortFor != null && _json.Find(path) is { Kind: JsonKind.String } item
                    ? _json.With(path, $"{{ {JsonValue.Quote(shortFor)}: {_json.TextOf(item)} }}") : _json;
                fill(new SettingLines(this, json, path, _depth + 2));
            }

            var button = Add(PathTo(key, "+"), SettingKind.Button, "Add " + noun, "");
            if (Fits(PathTo(key, count), JsonKind.Object))
                button.Set = _ => _commit(_json.With(PathTo(key, count), blank));
        }

        private object[] PathTo(params object[] steps) => _path.Concat(steps).ToArray();

        private int CountOf(string key) => _json.Find(PathTo(key)) is { Kind: JsonKind.Array } list ? list.Children.Count : 0;

        private bool Fits(object[] path, JsonKind kind) => Enumerable.Range(0, path.Length + 1).All(length =>
            _json.Find(path.Take(length).ToArray()) is not { Kind: not JsonKind.Null } found
            || found.Kind == (length == path.Length ? kind : path[length] is int ? JsonKind.Array : JsonKind.Object));

        private Setting Add(object[] path, SettingKind kind, string label, string tooltip, int indent = 0)
        {
            All.Add(new Setting(string.Join(".", path), kind, label) { Tooltip = tooltip, Depth = _depth + indent });
            return All[^1];
        }

        // A value that equals the default is not written, so that a preset goes on following its section.
        private Setting Scalar(string key, SettingKind kind, string label, string fallback, string tooltip)
        {
            var (path, isText) = (PathTo(key), kind != SettingKind.Switch);
            var line = Add(path, kind, label, tooltip);
            line.Value = _json.Find(path) is { Kind: not JsonKind.Null } value ? value.Text : fallback;
            JsonEditor With(string text) => _json.With(path, isText ? JsonValue.Quote(text) : text);
            if (Fits(path, isText ? JsonKind.String : JsonKind.Boolean))
                line.Set = text => _commit(text == fallback ? _json.Without(path) : With(text));
            return line;
        }
    }
}
