using System;
using System.Collections.Generic;
using System.Linq;
using System.Text;

namespace Tenon.Model.Text
{
    internal enum JsonKind
    {
        Null,
        Boolean,
        Number,
        String,
        Array,
        Object,
    }

    /// <summary>A value in a manifest, assembly definition, settings file or baseline, with its position.</summary>
    internal sealed class JsonValue
    {
        private readonly Utf8Text _source;
        private readonly int _offset;

        public JsonValue(Utf8Text source, int offset, JsonKind kind, string name, string text, IReadOnlyList<JsonValue> children)
        {
            _source = source;
            _offset = offset;
            Kind = kind;
            Name = name;
            Text = text;
            Children = children;
        }

        public JsonKind Kind { get; }

        /// <summary>The member's name where the value stands in an object.</summary>
        public string Name { get; }

        /// <summary>A string's content, or any other scalar as written.</summary>
        public string Text { get; }

        /// <summary>An array's items or an object's members, in file order.</summary>
        public IReadOnlyList<JsonValue> Children { get; }

        private string Indent =>
            string.Concat(
                _source.Bytes.Skip(_source.LineStart(_offset)).Select(unit => (char)unit).TakeWhile(character => character is ' ' or '\t'));

        /// <summary>The last member of that name, in any letter case.</summary>
        public JsonValue? this[string name] => Children.LastOrDefault(child => child.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

        /// <summary>Reads one document. Comments and trailing commas are allowed.</summary>
        public static JsonValue Parse(Utf8Text text) => new JsonParser(text).ReadDocument();

        public string? GetString(string name) => Get(name, JsonKind.String)?.Text;

        public bool GetBoolean(string name, bool fallback) => Get(name, JsonKind.Boolean) is { } value ? value.Text == "true" : fallback;

        public IReadOnlyList<JsonValue> GetArray(string name) => Get(name, JsonKind.Array)?.Children ?? Array.Empty<JsonValue>();

        public IReadOnlyList<JsonValue> GetMembers(string name) => Get(name, JsonKind.Object)?.Children ?? Array.Empty<JsonValue>();

        public string[] GetStrings(string name) => GetArray(name).Select(item => item.Expect(JsonKind.String).Text).ToArray();

        public JsonValue Expect(JsonKind kind)
        {
            if (Kind == kind)
                return this;
            throw Error($"{(Name.Length == 0 ? "This value" : $"'{Name}'")} must be {Describe(kind)}, but it is {Describe(Kind)}.");
        }

        /// <summary>
        /// The file, as it was saved, with one more entry at the start of this object or array. The entry is indented like its
        /// neighbours, and no other byte changes.
        /// </summary>
        public byte[] WithFirstEntry(string entry)
        {
            var (bytes, newLine) = (_source.Bytes, _source.NewLine);
            var isInline = Children.Count > 0 && _source.LineAt(Children[0]._offset) == _source.LineAt(_offset);
            var indent = Children.Count > 0 ? Children[0].Indent : Indent + "  ";
            var closing = Children.Count > 0 ? "," : _source.LineEnd(_offset) > _offset + 1 ? newLine + Indent : "";
            var text = Encoding.UTF8.GetBytes(isInline ? $" {entry}," : newLine + indent + entry.Replace("\n", newLine + indent) + closing);
            return _source.ToSavedForm(bytes.Take(_offset + 1).Concat(text).Concat(bytes.Take(_source.Length).Skip(_offset + 1)).ToArray());
        }

        /// <summary>Text as a JSON string.</summary>
        public static string Quote(string text) => "\"" + string.Concat(text.Select(character =>
            character is '"' or '\\' ? "\\" + character : character < ' ' ? $"\\u{(int)character:x4}" : character.ToString())) + "\"";

        public TextFormatException Error(string reason) => _source.ErrorAt(_offset, reason);

        private JsonValue? Get(string name, JsonKind kind) =>
            Expect(JsonKind.Object)[name] is { Kind: not JsonKind.Null } value ? value.Expect(kind) : null;

        private static string Describe(JsonKind kind) => kind switch
        {
            JsonKind.Null => "null",
            JsonKind.Boolean => "true or false",
            JsonKind.Number => "a number",
            JsonKind.String => "a string",
            JsonKind.Array => "a list",
            _ => "an object",
        };
    }
}
