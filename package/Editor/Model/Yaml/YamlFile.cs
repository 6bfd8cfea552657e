using System;
using System.Collections.Generic;
using Tenon.Model.Text;

namespace Tenon.Model.Yaml
{
    /// <summary>A scene, prefab, asset or meta file: its text and the position of every value in it. It never changes.</summary>
    internal sealed class YamlFile
    {
        /// <summary>Unity's files have about one value in this many bytes.</summary>
        private const int BytesPerToken = 14;

        /// <summary>A collection with more values than this, at any depth, gets an index of its children.</summary>
        private const int IndexedFrom = 256;

        private readonly Dictionary<int, int[]> _children = new Dictionary<int, int[]>();

        private YamlFile(Utf8Text text, YamlToken[] tokens, List<YamlHeader> headers)
        {
            Text = text;
            Tokens = tokens;
            var documents = new YamlDocument[headers.Count];
            for (var i = 0; i < documents.Length; i++)
                documents[i] = new YamlDocument(this, headers[i]);
            Documents = documents;
        }

        public Utf8Text Text { get; }

        public YamlToken[] Tokens { get; }

        public IReadOnlyList<YamlDocument> Documents { get; }

        /// <exception cref="TextFormatException">The text is not Unity's YAML.</exception>
        public static YamlFile Parse(Utf8Text text)
        {
            var tokens = Array.Empty<YamlToken>();
            return Parse(text, ref tokens);
        }

        /// <summary>Parses into a buffer that the caller reuses. The result is valid until the buffer's next use.</summary>
        public static YamlFile Parse(Utf8Text text, ref YamlToken[] tokens)
        {
            if (tokens.Length < text.Length / BytesPerToken)
                tokens = new YamlToken[text.Length / BytesPerToken];
            var parser = new YamlParser(text, tokens);
            var headers = parser.ReadDocuments();
            tokens = parser.Tokens;
            return new YamlFile(text, tokens, headers);
        }

        /// <summary>The tokens of a long collection's children, so that no look-up walks it; null for a short one.</summary>
        public int[]? ChildrenOf(int parent)
        {
            var end = Tokens[parent].Next;
            if (end - parent <= IndexedFrom)
                return null;
            lock (_children)
            {
                if (_children.TryGetValue(parent, out var known))
                    return known;
                var children = new List<int>();
                for (var child = parent + 1; child < end; child = Tokens[child].Next)
                    children.Add(child);
                return _children[parent] = children.ToArray();
            }
        }

        public YamlDocument DocumentOf(YamlNode node) => Documents[PositionOf(node)];

        /// <summary>The position of the document that holds a value.</summary>
        public int PositionOf(YamlNode node)
        {
            int low = 0, high = Documents.Count - 1;
            while (low < high)
            {
                var middle = (low + high + 1) / 2;
                if (Documents[middle].Root.Index <= node.Index)
                    low = middle;
                else
                    high = middle - 1;
            }

            return low;
        }
    }
}
