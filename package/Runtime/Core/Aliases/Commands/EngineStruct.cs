using System;
using System.Collections.Generic;
using System.Globalization;
using System.Linq;
using Tenon.Serialization;

namespace Tenon.Aliasing
{
    /// <summary>How one word gives a vector or a colour. They are known by name, so that no engine is needed.</summary>
    internal sealed class EngineStruct
    {
        private const string Channels = "rgba";

        private static readonly Dictionary<string, EngineStruct> ByName = new()
        {
            ["UnityEngine.Vector2"] = new("xy", isWhole: false),
            ["UnityEngine.Vector3"] = new("xyz", isWhole: false),
            ["UnityEngine.Vector4"] = new("xyzw", isWhole: false),
            ["UnityEngine.Vector2Int"] = new("xy", isWhole: true),
            ["UnityEngine.Vector3Int"] = new("xyz", isWhole: true),
            ["UnityEngine.Color"] = new(Channels, isWhole: false),
            ["UnityEngine.Color32"] = new(Channels, isWhole: true),
        };

        /// <summary>The values of <c>Color.red</c> and its like.</summary>
        private static readonly Dictionary<AliasId, double[]> Colours = new()
        {
            ["red"] = new[] { 1d, 0, 0, 1 },
            ["green"] = new[] { 0d, 1, 0, 1 },
            ["blue"] = new[] { 0d, 0, 1, 1 },
            ["yellow"] = new[] { 1, 235 / 255d, 4 / 255d, 1 },
            ["cyan"] = new[] { 0d, 1, 1, 1 },
            ["magenta"] = new[] { 1d, 0, 1, 1 },
            ["white"] = new[] { 1d, 1, 1, 1 },
            ["gray"] = new[] { 0.5, 0.5, 0.5, 1 },
            ["grey"] = new[] { 0.5, 0.5, 0.5, 1 },
            ["black"] = new[] { 0d, 0, 0, 1 },
            ["clear"] = new[] { 0d, 0, 0, 0 },
        };

        private readonly string _parts;
        private readonly bool _isWhole;

        private EngineStruct(string parts, bool isWhole) => (_parts, _isWhole) = (parts, isWhole);

        /// <summary>What it takes, to follow "must be".</summary>
        public string Expected => _parts == Channels ? "a colour such as red, #f80, #ff8800 or #ff8800c0"
            : $"{(_isWhole ? "whole " : "")}numbers in the form {string.Join(",", _parts.AsEnumerable())}";

        public static EngineStruct? Named(string fullName) => ByName.GetValueOrDefault(fullName);

        /// <summary>The value of each field; null where the word does not fit.</summary>
        public double[]? Read(string word)
        {
            if (_parts == Channels)
                return (Colours.GetValueOrDefault(word) ?? Hex(word))?.Select(part => _isWhole ? Math.Round(part * 255) : part).ToArray();
            var number = new CommandParameter("", (_isWhole ? typeof(int) : typeof(float)).FullName!, ArgumentKind.Unsupported);
            var parts = (word.StartsWith('(') && word.EndsWith(')') ? word[1..^1] : word).Split(',')
                .Select(part => number.Read(part.Trim())).ToArray();
            return parts.Length != _parts.Length || parts.Contains(null) ? null
                : Array.ConvertAll(parts, part => Convert.ToDouble(part, CultureInfo.InvariantCulture));
        }

        // Stripping can remove a constructor, and never a struct's field.
        public object Make(Type type, double[] parts)
        {
            var (value, fields) = (Activator.CreateInstance(type)!, MemberRules.Fields(type));
            for (var i = 0; i < parts.Length; i++)
            {
                var field = fields.First(field => field.Name == _parts[i].ToString() || new AliasId(field.Name) == $"m_{_parts[i]}");
                field.SetValue(value, Convert.ChangeType(parts[i], field.FieldType, CultureInfo.InvariantCulture));
            }

            return value;
        }

        private static double[]? Hex(string word)
        {
            if (word.Length is not (4 or 5 or 7 or 9) || word[0] != '#' || !word.Skip(1).All(Uri.IsHexDigit))
                return null;
            var digits = (word.Length < 7 ? string.Concat(word.Skip(1).Select(digit => new string(digit, 2))) : word[1..]).PadRight(8, 'f');
            return Enumerable.Range(0, 4).Select(channel => Convert.ToByte(digits.Substring(2 * channel, 2), 16) / 255d).ToArray();
        }
    }
}
