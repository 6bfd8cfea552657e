using System;
using System.Collections.Generic;
using System.Globalization;
using System.Linq;

namespace Tenon.Aliasing
{
    internal enum ArgumentKind : byte
    {
        Unsupported,
        Text,
        Boolean,
        Whole,
        Real,
        Choice,

        /// <summary>One of the engine's vectors or colours.</summary>
        Struct,

        /// <summary>An alias, as its id, its first object or all of them.</summary>
        Alias,

        /// <summary>The runner passes it, and the text has no word for it.</summary>
        Supplied,

        /// <summary>For a check: the type is not on disk, so any word may do.</summary>
        Unknown,
    }

    /// <summary>What one parameter of a command takes, whether a loaded method or a script on disk declares it.</summary>
    internal sealed class CommandParameter
    {
        private const string Scope = "Tenon.AliasScope", Id = "Tenon.AliasId";

        private static readonly Dictionary<string, (decimal Min, decimal Max)> Ranges = new()
        {
            ["System.SByte"] = (sbyte.MinValue, sbyte.MaxValue),
            ["System.Byte"] = (byte.MinValue, byte.MaxValue),
            ["System.Int16"] = (short.MinValue, short.MaxValue),
            ["System.UInt16"] = (ushort.MinValue, ushort.MaxValue),
            ["System.Int32"] = (int.MinValue, int.MaxValue),
            ["System.UInt32"] = (uint.MinValue, uint.MaxValue),
            ["System.Int64"] = (long.MinValue, long.MaxValue),
            ["System.UInt64"] = (ulong.MinValue, ulong.MaxValue),
        };

        private readonly string _type;

        /// <param name="name">Its name in the source.</param>
        /// <param name="type">The full name of its type, or for an array that of its items.</param>
        /// <param name="otherwise">Its kind, unless the type is one that <see cref="KindOf"/> knows.</param>
        public CommandParameter(string name, string type, ArgumentKind otherwise) =>
            (Name, _type, Kind) = (name, type, KindOf(type) ?? otherwise);

        public string Name { get; }

        public ArgumentKind Kind { get; }

        public bool IsOptional { get; set; }

        public bool IsArray { get; set; }

        /// <summary>Whether one word stands for any number of objects.</summary>
        public bool IsGroup => IsArray && Kind == ArgumentKind.Alias && _type != Id;

        /// <summary>The names of an enum's values.</summary>
        public IReadOnlyList<string> Choices { get; set; } = Array.Empty<string>();

        public bool IsFlags { get; set; }

        /// <summary>What it takes, to follow "must be".</summary>
        public string Expected => Kind switch
        {
            ArgumentKind.Boolean => "true or false",
            ArgumentKind.Whole when _type is "System.Int32" or "System.Int64" => $"a whole number that fits {_type[^2..]} bits",
            ArgumentKind.Whole => FormattableString.Invariant($"a whole number from {Ranges[_type].Min} to {Ranges[_type].Max}"),
            ArgumentKind.Real => "a number such as 1.5",
            ArgumentKind.Choice => $"one of {string.Join(", ", Choices.Take(20))}{(Choices.Count > 20 ? " and more" : "")}"
                + (IsFlags ? ", or several with | between" : ""),
            ArgumentKind.Struct => EngineStruct.Named(_type)!.Expected,
            _ => "an alias",
        };

        public static ArgumentKind? KindOf(string type) => type switch
        {
            "System.String" => ArgumentKind.Text,
            "System.Boolean" => ArgumentKind.Boolean,
            "System.Single" or "System.Double" or "System.Decimal" => ArgumentKind.Real,
            Id => ArgumentKind.Alias,
            Scope or "System.Threading.CancellationToken" => ArgumentKind.Supplied,
            _ => Ranges.ContainsKey(type) ? ArgumentKind.Whole
                : EngineStruct.Named(type) != null ? ArgumentKind.Struct : (ArgumentKind?)null,
        };

        /// <summary>A word as a string, bool, decimal, double, alias id or a struct's parts; null where it does not fit.</summary>
        public object? Read(string word)
        {
            var invariant = CultureInfo.InvariantCulture;
            switch (Kind)
            {
                case ArgumentKind.Boolean:
                    return bool.TryParse(word, out var flag) ? flag : (object?)null;
                case ArgumentKind.Whole:
                    return decimal.TryParse(word, NumberStyles.AllowLeadingSign, invariant, out var whole)
                        && whole >= Ranges[_type].Min && whole <= Ranges[_type].Max ? whole : (object?)null;
                case ArgumentKind.Real when _type == "System.Decimal":
                    return decimal.TryParse(word, NumberStyles.Float, invariant, out var exact) ? exact : (object?)null;
                case ArgumentKind.Real:
                    return double.TryParse(word, NumberStyles.Float, invariant, out var real)
                        && Math.Abs(real) <= (_type == "System.Single" ? float.MaxValue : double.MaxValue) ? real : (object?)null;
                case ArgumentKind.Choice:
                    var names = (IsFlags ? word.Split('|') : new[] { word }).Select(ChoiceNamed).ToArray();
                    return names.Contains(null) ? null : string.Join(",", names);
                case ArgumentKind.Struct:
                    return EngineStruct.Named(_type)!.Read(word);
                case ArgumentKind.Alias:
                    return word.Length == 0 ? null : (object)new AliasId(word);
                default:
                    return word;
            }
        }

        private string? ChoiceNamed(string word) =>
            Choices.Contains(word) ? word : Choices.FirstOrDefault(choice => new AliasId(choice) == word);
    }
}
