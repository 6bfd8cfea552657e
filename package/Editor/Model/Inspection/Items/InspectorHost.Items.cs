using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Data;
using Tenon.Model.Schema;

namespace Tenon.Model.Inspection
{
    internal abstract partial class InspectorHost
    {
        private readonly Dictionary<string, (int Round, Choice[]? Choices)> _itemChoices = new Dictionary<string, (int, Choice[]?)>();

        /// <summary>
        /// The items that a field of a type can hold; null where they are not known. All rows of a list share one search.
        /// </summary>
        public Choice[]? ItemChoices(TypeRef type)
        {
            var key = SchemaTypes.KeyOf(type);
            if (_itemChoices.TryGetValue(key, out var known) && known.Round == Watches.Round)
                return known.Choices;
            var items = ItemsOf(type);
            var hasFolders = items?.Any(entry => entry.Collection != items[0].Collection) == true;
            return (_itemChoices[key] = (Watches.Round,
                items?.Select(entry => new Choice(hasFolders ? $"{entry.Collection}/{entry.Item.Name}" : entry.Item.Name, entry.Item))
                    .ToArray())).Choices;
        }

        /// <summary>Whether the project has a drawer of its own for a class of items.</summary>
        public virtual bool HasItemDrawer(TypeRef type) => false;

        /// <summary>The items of the project's collections that are of a type; null where they are not known.</summary>
        protected virtual IReadOnlyList<(string Collection, ObjectHandle Item)>? ItemsOf(TypeRef type) => null;
    }
}
