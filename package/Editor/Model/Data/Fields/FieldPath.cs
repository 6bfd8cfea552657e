using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Schema;
using Tenon.Model.Yaml;

namespace Tenon.Model.Data
{
    /// <summary>A property path, matched with the fields of the classes that it leads through.</summary>
    internal sealed class FieldPath
    {
        private readonly UnityObject? _item;
        private string[]? _knownPaths;

        public FieldPath(string path, UnityObject? item) => (Steps, _item) = (PropertyPath.Steps(path), item);

        public List<string> Steps { get; }

        /// <summary>
        /// Whether Unity loads the value. Where the path ends inside one of the engine's types, that part is taken on trust.
        /// </summary>
        public Answer IsRead { get; set; } = Answer.Unknown;

        /// <summary>How the value is stored; null where the path cannot be followed to its end.</summary>
        public Slot? Slot { get; set; }

        /// <summary>The value's stored type, where it is known.</summary>
        public TypeRef? Type => Slot?.Type;

        /// <summary>Each step that was looked up in a class. Where the value is not read, the last is the reason.</summary>
        public List<(int Step, SavedLayout Layout, string Key)> Keys { get; } = new List<(int, SavedLayout, string)>();

        /// <summary>Whether the look-ups ended at a managed reference whose class is not known.</summary>
        public bool EndsInUnknownReference { get; set; }

        /// <summary>The name that is stored for that reference, if any.</summary>
        public TypeRef? UnknownType { get; set; }

        /// <summary>The path as given, then under those present and former names of its fields that the object stores.</summary>
        public string[] KnownPaths => _knownPaths ??= FindKnownPaths();

        private FieldSchema? FieldAt(int step) =>
            Keys.Where(key => key.Step == step).Select(key => key.Layout[key.Key])
                .FirstOrDefault(field => field is { WhyNotSaved: null })?.Declaration;

        private string[] FindKnownPaths()
        {
            var paths = new[] { "" };
            for (var step = 0; step < Steps.Count; step++)
            {
                var field = FieldAt(step);
                var names = field?.FormerNames.Prepend(field.Name).Prepend(Steps[step]).Distinct() ?? new[] { Steps[step] };
                paths = paths.SelectMany(_ => names, PropertyPath.Join)
                    .Where((path, index) => index == 0 || _item?.Stores(path) == true).ToArray();
            }

            return paths;
        }
    }
}
