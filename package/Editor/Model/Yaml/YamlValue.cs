using System;
using System.Collections.Generic;
using System.Linq;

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

        /// <summary>The value on one line.</summary>
        public string SpellInline(bool inFlow)
        {
            if (_text != null)
                return YamlScalar.Spell(_text, inFlow);
            return _style == YamlStyle.BlockSequence
                ? "[" + string.Join(", ", _children.Select(child => child.Value.SpellFlowEntry(null))) + "]"
                : "{" + string.Join(", ", _children.Select(child => child.Value.SpellFlowEntry(child.Key))) + "}";
        }

        /// <summary>The value as an entry of a mapping in braces, or without a key of a sequence in brackets.</summary>
        public string SpellFlowEntry(string? key)
        {
            if (key != null)
                return YamlScalar.Spell(key, true) + ": " + SpellInline(true);
            return _text == "" ? "''" : SpellInline(true);
        }

        /// <summary>The value as an entry that starts in column <paramref name="indent"/>: with its key, or else with a dash.</summary>
        public string SpellBlockEntry(string? key, int indent, string newLine) =>
            (key == null ? "-" : YamlScalar.Spell(key, false) + ":") + SpellAfterMark(key == null, indent, newLine);

        /// <summary>What follows the colon or dash of an entry that starts in column <paramref name="indent"/>.</summary>
        public string SpellAfterMark(bool isItem, int indent, string newLine)
        {
            if (!IsBlock)
                return " " + SpellInline(false);

            // Unity starts a list's dashes in the column of its key.
            var isSequence = _style == YamlStyle.BlockSequence;
            var inner = isSequence && !isItem ? indent : indent + 2;
            var lineStart = newLine + new string(' ', inner);
            IEnumerable<string> entries =
                _children.Select(child => child.Value.SpellBlockEntry(isSequence ? null : child.Key, inner, newLine));
            return (isItem ? " " : lineStart) + string.Join(lineStart, entries);
        }
    }
}
