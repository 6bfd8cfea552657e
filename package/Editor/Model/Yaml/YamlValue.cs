using System;
using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Text;

namespace Tenon.Model.Yaml
{
    /// <summary>A new value for <see cref="YamlEditor"/> to write. A string converts to a scalar.</summary>
    internal sealed class YamlValue
    {
        private readonly string? _text;
        private readonly YamlStyle _style;
        private readonly (string Key, YamlValue Value)[] _children;

        private YamlValue(string? text, YamlStyle style, (string Key, YamlValue Value)[] children)
        {
            _text = text;
            _style = style;
            _children = children;
        }

        /// <summary>Whether the value takes lines of its own.</summary>
        public bool IsBlock => _children.Length > 0 && _style is YamlStyle.BlockMapping or YamlStyle.BlockSequence;

        /// <summary>A scalar's text; null for a collection.</summary>
        public string? Text => _text;

        public bool IsSequence => _style == YamlStyle.BlockSequence;

        /// <summary>The entries of a mapping, or the items of a sequence under empty keys.</summary>
        public IReadOnlyList<(string Key, YamlValue Value)> Children => _children;

        /// <summary>Whether it is a reference to one of Unity's objects.</summary>
        public bool IsReference => _children.Length > 0 && _children[0].Key == "fileID";

        /// <summary>The entry with a key; null where there is none.</summary>
        public YamlValue? this[string key] => Array.Find(_children, child => child.Key == key).Value;

        public static implicit operator YamlValue(string text) => new YamlValue(text, YamlStyle.Plain, Array.Empty<(string, YamlValue)>());

        /// <summary>A mapping with a line for each key.</summary>
        public static YamlValue Mapping(params (string Key, YamlValue Value)[] entries) =>
            new YamlValue(null, YamlStyle.BlockMapping, entries);

        /// <summary>A mapping in braces, as Unity writes vectors, colours and references.</summary>
        public static YamlValue FlowMapping(params (string Key, YamlValue Value)[] entries) =>
            new YamlValue(null, YamlStyle.FlowMapping, entries);

        public static YamlValue Sequence(params YamlValue[] items) =>
            new YamlValue(null, YamlStyle.BlockSequence, items.Select(item => ("", item)).ToArray());

        /// <summary>A copy of a value in a file.</summary>
        public static YamlValue From(YamlNode node) => node.IsSequence ? Sequence(node.Select(From).ToArray())
            : node.IsMapping ? new YamlValue(null, node.Token.Style, node.Select(child => (child.Key, From(child))).ToArray())
            : node.Text;

        /// <summary>A collection of the same kind with other children.</summary>
        public YamlValue With((string Key, YamlValue Value)[] children) => new YamlValue(null, _style, children);

        /// <summary>The mapping with one entry replaced, or added last.</summary>
        public YamlValue With(string key, YamlValue value) => With(this[key] == null
            ? _children.Append((key, value)).ToArray()
            : Array.ConvertAll(_children, child => child.Key == key ? (key, value) : child));

        /// <summary>The value and every value inside it.</summary>
        public IEnumerable<YamlValue> SelfAndDescendants() => _children.SelectMany(child => child.Value.SelfAndDescendants()).Prepend(this);

        /// <summary>The value as a file would have it, so that it can be read like a stored one.</summary>
        public YamlNode ToNode() => YamlFile.Parse(Utf8Text.From(FormatBlockEntry("value", 0, "\n") + "\n")).Documents[0].Body.First;

        /// <summary>The value on one line.</summary>
        public string FormatInline(bool inFlow)
        {
            if (_text != null)
                return YamlScalar.Format(_text, inFlow);
            return _style == YamlStyle.BlockSequence
                ? "[" + string.Join(", ", _children.Select(child => child.Value.FormatFlowEntry(null))) + "]"
                : "{" + string.Join(", ", _children.Select(child => child.Value.FormatFlowEntry(child.Key))) + "}";
        }

        /// <summary>The value as an entry of a mapping in braces, or without a key of a sequence in brackets.</summary>
        public string FormatFlowEntry(string? key)
        {
            if (key != null)
                return YamlScalar.Format(key, true) + ": " + FormatInline(true);
            return _text == "" ? "''" : FormatInline(true);
        }

        /// <summary>The value as an entry that starts in column <paramref name="indent"/>: with its key, or else with a dash.</summary>
        public string FormatBlockEntry(string? key, int indent, string newLine) =>
            (key == null ? "-" : YamlScalar.Format(key, false) + ":") + FormatAfterMark(key == null, indent, newLine);

        /// <summary>What follows the colon or dash of an entry that starts in column <paramref name="indent"/>.</summary>
        public string FormatAfterMark(bool isItem, int indent, string newLine)
        {
            if (!IsBlock)
                return " " + FormatInline(false);

            // Unity starts a list's dashes in the column of its key.
            var isSequence = _style == YamlStyle.BlockSequence;
            var inner = isSequence && !isItem ? indent : indent + 2;
            var lineStart = newLine + new string(' ', inner);
            IEnumerable<string> entries =
                _children.Select(child => child.Value.FormatBlockEntry(isSequence ? null : child.Key, inner, newLine));
            return (isItem ? " " : lineStart) + string.Join(lineStart, entries);
        }
    }
}
