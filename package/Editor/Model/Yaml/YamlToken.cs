namespace Tenon.Model.Yaml
{
    /// <summary>How a value is written.</summary>
    internal enum YamlStyle : byte
    {
        /// <summary>Unquoted text on one line, possibly empty.</summary>
        Plain,

        /// <summary>Unquoted text over several lines.</summary>
        Wrapped,
        SingleQuoted,
        DoubleQuoted,
        BlockSequence,
        FlowSequence,
        BlockMapping,
        FlowMapping,
    }

    /// <summary>One value of a file. A file's tokens lie in one array in file order, each followed by its descendants.</summary>
    internal struct YamlToken
    {
        /// <summary>The bytes that one token takes.</summary>
        public const int Size = 20;

        /// <summary>The offset of the entry: its key, its dash in a block sequence, or else the value.</summary>
        public int EntryStart;

        /// <summary>The offset of the value, quotes and brackets included.</summary>
        public int Start;

        public int End;

        /// <summary>The index of the first token that is no descendant.</summary>
        public int Next;

        /// <summary>The length of the key as written, or 0 where there is none.</summary>
        public ushort KeyLength;

        /// <summary>Whether the key is written in quotes or holds more than ASCII, so that it must be decoded to be compared.</summary>
        public bool KeyNeedsDecoding;

        public YamlStyle Style;
    }
}
