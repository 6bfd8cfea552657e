using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Text;
using Tenon.Model.Text;

namespace Tenon.Model.Yaml
{
    /// <summary>
    /// Collects edits to a file and applies them together, leaving every other byte as it is. Nodes and positions always mean
    /// the file as it was read.
    /// </summary>
    internal sealed class YamlEditor
    {
        private readonly YamlFile _file;
        private readonly Utf8Text _text;
        private readonly string _newLine;
        private readonly List<Splice> _splices = new List<Splice>();
        private readonly Dictionary<int, EntryChanges> _collections = new Dictionary<int, EntryChanges>();

        public YamlEditor(YamlFile file)
        {
            _file = file;
            _text = file.Text;
            _newLine = _text.NewLine;
        }

        /// <summary>Replaces a value. A scalar that already has the text keeps its spelling.</summary>
        public void Set(YamlNode node, YamlValue value)
        {
            if (!node.IsScalar || value.SpellInline(false) != YamlScalar.Spell(node.Text, false))
                _splices.Add(Replace(node, value));
        }

        public void RenameKey(YamlNode node, string key)
        {
            var parent = ParentOf(node);
            if (!parent.IsMapping)
                throw new ArgumentException("An item of a list has no key.", nameof(node));
            if (node.Key != key)
            {
                _splices.Add(new Splice(node.Token.EntryStart, node.Token.EntryStart + node.Token.KeyLength,
                    YamlScalar.Spell(key, IsFlow(parent))));
            }
        }

        /// <summary>Adds a key before the entry at <paramref name="position"/>, or last where that is the count.</summary>
        public void Insert(YamlNode mapping, int position, string key, YamlValue value)
        {
            if (!mapping.IsMapping)
                throw new ArgumentException("Only a mapping has keys.", nameof(mapping));
            ChangesOf(mapping).Insert(position, key, value);
        }

        /// <summary>Adds an item before the one at <paramref name="position"/>, or last where that is the count.</summary>
        public void Insert(YamlNode sequence, int position, YamlValue value)
        {
            if (!sequence.IsSequence)
                throw new ArgumentException("Only a list has items.", nameof(sequence));
            ChangesOf(sequence).Insert(position, null, value);
        }

        /// <summary>Adds an object after another.</summary>
        public void InsertDocument(YamlDocument after, string header, string typeName, YamlValue body)
        {
            var end = _text.LineEnd(Own(after.Root).Token.End);
            _splices.Add(new Splice(end, end, _newLine + header + _newLine + body.SpellBlockEntry(typeName, 0, _newLine)));
        }

        /// <summary>Removes a key or item. A collection that loses its last entry becomes <c>[]</c> or <c>{}</c>.</summary>
        public void Remove(YamlNode node) => ChangesOf(ParentOf(node)).Removed.Add(node.Index);

        /// <summary>The edited file, in the encoding that it was saved with.</summary>
        /// <exception cref="InvalidOperationException">Two edits concern the same bytes.</exception>
        public byte[] ToBytes()
        {
            using var output = new MemoryStream(_text.Length);
            var at = 0;

            // Where edits meet at one offset, an inner collection's end comes before the next entry of an outer one.
            var ofCollections = _collections.OrderByDescending(pair => pair.Key).SelectMany(pair => SplicesOf(pair.Value));
            foreach (var splice in _splices.Concat(ofCollections).OrderBy(splice => splice.Start).ThenBy(splice => splice.Rank))
            {
                if (splice.Start < at)
                    throw new InvalidOperationException($"Two edits overlap in line {_text.LineAt(splice.Start)}.");
                output.Write(_text.Bytes, at, splice.Start - at);
                output.Write(Encoding.UTF8.GetBytes(splice.Text));
                at = splice.End;
            }

            output.Write(_text.Bytes, at, _text.Length - at);
            return _text.ToSavedForm(output.ToArray());
        }

        private Splice Replace(YamlNode node, YamlValue value)
        {
            var parent = ParentOf(node);
            var token = node.Token;
            if (IsFlow(parent))
                return new Splice(token.Start, token.End, parent.IsSequence ? value.SpellFlowEntry(null) : value.SpellInline(true));

            var afterMark = token.EntryStart + token.KeyLength;
            while (_text.Bytes[afterMark++] != (parent.IsSequence ? '-' : ':'))
            {
            }

            return new Splice(afterMark, token.End, value.SpellAfterMark(parent.IsSequence, IndentOf(node), _newLine));
        }

        private IEnumerable<Splice> SplicesOf(EntryChanges changes)
        {
            var collection = changes.Collection;
            var entries = collection.ToArray();
            var kept = Enumerable.Range(0, entries.Length).Where(i => !changes.Removed.Contains(entries[i].Index)).ToArray();
            var inserted = changes.Inserted.OrderBy(entry => entry.Position).ToArray();
            if (kept.Length == 0)
            {
                var pairs = inserted.Select(entry => (entry.Key ?? "", entry.Value)).ToArray();
                yield return Replace(collection, collection.IsSequence ? YamlValue.Sequence(pairs.Select(pair => pair.Value).ToArray())
                    : IsFlow(collection) && entries.Length > 0 ? YamlValue.FlowMapping(pairs) : YamlValue.Mapping(pairs));
                yield break;
            }

            var indent = IndentOf(entries[0]);
            var separator = IsFlow(collection) ? ", " : _newLine + new string(' ', indent);
            var last = kept[kept.Length - 1];
            for (var i = 0; i < entries.Length; i++)
            {
                // An entry goes with the separator after it, or with the one before it where nothing follows.
                if (changes.Removed.Contains(entries[i].Index))
                {
                    yield return i < last
                        ? new Splice(entries[i].Token.EntryStart, entries[i + 1].Token.EntryStart, "")
                        : new Splice(EndOf(entries[i - 1], collection), EndOf(entries[i], collection), "");
                }
            }

            foreach (var (position, key, value) in inserted)
            {
                var text = IsFlow(collection) ? value.SpellFlowEntry(key) : value.SpellBlockEntry(key, indent, _newLine);
                var offset = position <= last ? entries[position].Token.EntryStart : EndOf(entries[last], collection);
                yield return new Splice(offset, offset, position <= last ? text + separator : separator + text, isBefore: position <= last);
            }
        }

        private int EndOf(YamlNode entry, YamlNode collection) => IsFlow(collection) ? entry.Token.End : _text.LineEnd(entry.Token.End);

        private int IndentOf(YamlNode entry) => entry.Token.EntryStart - _text.LineStart(entry.Token.EntryStart);

        private YamlNode ParentOf(YamlNode node)
        {
            var parent = Own(node).Parent;
            return parent.Exists ? parent : throw new ArgumentException("A document's root cannot be replaced or removed.", nameof(node));
        }

        private YamlNode Own(YamlNode node) =>
            node.Exists && node.File == _file ? node : throw new ArgumentException("The value is not in this file.", nameof(node));

        private EntryChanges ChangesOf(YamlNode collection)
        {
            if (!_collections.TryGetValue(Own(collection).Index, out var changes))
                _collections.Add(collection.Index, changes = new EntryChanges(collection));
            return changes;
        }

        private static bool IsFlow(YamlNode node) => node.Token.Style is YamlStyle.FlowMapping or YamlStyle.FlowSequence;

        private readonly struct Splice
        {
            public Splice(int start, int end, string text, bool isBefore = false)
            {
                Start = start;
                End = end;
                Text = text;
                Rank = isBefore ? 0 : start == end ? 1 : 2;
            }

            public int Start { get; }

            public int End { get; }

            public string Text { get; }

            /// <summary>The order among splices at one offset: a new entry, other insertions, then what replaces bytes.</summary>
            public int Rank { get; }
        }

        private sealed class EntryChanges
        {
            public EntryChanges(YamlNode collection) => Collection = collection;

            public YamlNode Collection { get; }

            public HashSet<int> Removed { get; } = new HashSet<int>();

            public List<(int Position, string? Key, YamlValue Value)> Inserted { get; } = new List<(int, string?, YamlValue)>();

            public void Insert(int position, string? key, YamlValue value)
            {
                if (position < 0 || position > Collection.Count)
                    throw new ArgumentOutOfRangeException(nameof(position));
                Inserted.Add((position, key, value));
            }
        }
    }
}
