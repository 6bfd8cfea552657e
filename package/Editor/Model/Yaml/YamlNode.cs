using System;
using System.Collections;
using System.Collections.Generic;
using Tenon.Model.Text;

namespace Tenon.Model.Yaml
{
    /// <summary>
    /// A value in a <see cref="YamlFile"/>, and a collection of its children. The default node stands for an absent value: it is
    /// empty and has no children, so look-ups can be chained.
    /// </summary>
    internal readonly struct YamlNode : IEnumerable<YamlNode>
    {
        private readonly YamlFile? _file;

        public YamlNode(YamlFile file, int index)
        {
            _file = file;
            Index = index;
        }

        public bool Exists => _file != null;

        public YamlFile File => _file ?? throw new InvalidOperationException("The value is absent.");

        public int Index { get; }

        public ref readonly YamlToken Token => ref File.Tokens[Index];

        public bool IsScalar => _file != null && Token.Style <= YamlStyle.DoubleQuoted;

        public bool IsSequence => _file != null && Token.Style is YamlStyle.BlockSequence or YamlStyle.FlowSequence;

        public bool IsMapping => _file != null && Token.Style >= YamlStyle.BlockMapping;

        /// <summary>Whether it is a collection in braces or brackets.</summary>
        public bool IsFlow => _file != null && Token.Style is YamlStyle.FlowMapping or YamlStyle.FlowSequence;

        /// <summary>The line of the value's key or dash, from 1.</summary>
        public int Line => File.Text.LineAt(Token.EntryStart);

        public int Column => File.Text.ColumnAt(Token.EntryStart);

        /// <summary>The key under which the value stands; empty for an item of a sequence.</summary>
        public string Key => _file == null ? "" : YamlScalar.DecodeKey(RawKey);

        public ReadOnlySpan<byte> RawKey => new ReadOnlySpan<byte>(File.Text.Bytes, Token.EntryStart, Token.KeyLength);

        /// <summary>The value as written.</summary>
        public ReadOnlySpan<byte> Raw =>
            _file == null ? default : new ReadOnlySpan<byte>(_file.Text.Bytes, Token.Start, Token.End - Token.Start);

        /// <summary>A scalar's text, unquoted and unwrapped; empty for anything else.</summary>
        public string Text => IsScalar ? YamlScalar.Decode(Raw, Token.Style) : "";

        /// <summary>A scalar's value where it is an integer.</summary>
        public long? Integer => Raw.TryParseLong(out var value) ? value : (long?)null;

        public YamlNode First => _file != null && Token.Next > Index + 1 ? new YamlNode(_file, Index + 1) : default;

        public int Count
        {
            get
            {
                if (_file?.ChildrenOf(Index) is { } children)
                    return children.Length;
                var count = 0;
                foreach (var unused in this)
                    count++;
                return count;
            }
        }

        /// <summary>The node that holds this one; absent for a document's root.</summary>
        public YamlNode Parent
        {
            get
            {
                var parent = default(YamlNode);
                for (var node = File.DocumentOf(this).Root; node.Index != Index; node = node.ChildHolding(this))
                    parent = node;
                return parent;
            }
        }

        /// <summary>The first child with that key.</summary>
        public YamlNode this[string key]
        {
            get
            {
                if (!IsMapping)
                    return default;
                foreach (var child in this)
                {
                    if (child.HasKey(key))
                        return child;
                }

                return default;
            }
        }

        public YamlNode this[int position]
        {
            get
            {
                if (_file?.ChildrenOf(Index) is { } children)
                    return position >= 0 && position < children.Length ? new YamlNode(_file, children[position]) : default;
                foreach (var child in this)
                {
                    if (position-- == 0)
                        return child;
                }

                return default;
            }
        }

        public bool HasKey(string key)
        {
            if (_file == null)
                return false;
            ref readonly var token = ref _file.Tokens[Index];
            return token.KeyNeedsDecoding ? Key == key : token.KeyLength == key.Length && RawKey.StartsWith(key);
        }

        /// <summary>This node, or <paramref name="other"/> where it is absent.</summary>
        public YamlNode Or(YamlNode other) => Exists ? this : other;

        /// <summary>The child that is <paramref name="descendant"/> or holds it.</summary>
        public YamlNode ChildHolding(YamlNode descendant) => this[PositionOf(descendant)];

        /// <summary>The position of the child that is <paramref name="descendant"/> or holds it.</summary>
        public int PositionOf(YamlNode descendant)
        {
            if (descendant.Index <= Index || descendant.Index >= Token.Next)
                throw new ArgumentException("The node lies outside this one.", nameof(descendant));
            if (File.ChildrenOf(Index) is { } children)
                return Array.BinarySearch(children, descendant.Index) is var found && found >= 0 ? found : ~found - 1;
            var position = 0;
            for (var next = File.Tokens[Index + 1].Next; next <= descendant.Index; next = File.Tokens[next].Next)
                position++;
            return position;
        }

        /// <summary>Every node below this one, in file order.</summary>
        public IEnumerable<YamlNode> Descendants()
        {
            for (int index = Index + 1, end = _file == null ? 0 : Token.Next; index < end; index++)
                yield return new YamlNode(_file!, index);
        }

        /// <summary>Whether this is a scalar with that text. Plain ASCII is compared without making a string.</summary>
        public bool HasText(string text) => IsScalar && (Token.Style == YamlStyle.Plain && (Raw.Length < text.Length || IsAscii(text))
            ? Raw.Is(text) : Text == text);

        /// <summary>Every node below this one that has the key, in file order.</summary>
        public IEnumerable<YamlNode> Descendants(string key)
        {
            if (_file == null)
                yield break;
            for (var index = FindKey(key, Index + 1); index >= 0; index = FindKey(key, index + 1))
                yield return new YamlNode(_file, index);
        }

        public Enumerator GetEnumerator() => new Enumerator(this);

        IEnumerator<YamlNode> IEnumerable<YamlNode>.GetEnumerator() => GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

        private static bool IsAscii(string text)
        {
            foreach (var character in text)
            {
                if (character > '~')
                    return false;
            }

            return true;
        }

        private int FindKey(string key, int from)
        {
            var tokens = File.Tokens;
            for (int index = from, end = Token.Next; index < end; index++)
            {
                if ((tokens[index].KeyLength == key.Length || tokens[index].KeyNeedsDecoding) && new YamlNode(File, index).HasKey(key))
                    return index;
            }

            return -1;
        }

        internal struct Enumerator : IEnumerator<YamlNode>
        {
            private readonly YamlFile? _file;
            private readonly int _end;
            private int _current;
            private int _next;

            public Enumerator(YamlNode parent)
            {
                _file = parent._file;
                _current = _next = parent.Index + 1;
                _end = _file == null ? 0 : parent.Token.Next;
            }

            public YamlNode Current => new YamlNode(_file!, _current);

            object IEnumerator.Current => Current;

            public bool MoveNext()
            {
                if (_next >= _end)
                    return false;
                _current = _next;
                _next = _file!.Tokens[_current].Next;
                return true;
            }

            void IEnumerator.Reset() => throw new NotSupportedException();

            public void Dispose()
            {
            }
        }
    }
}
