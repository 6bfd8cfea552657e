using System.Collections.Generic;
using System.Linq;
using Tenon.Inspection;
using Tenon.Model.Schema;

namespace Tenon.Model.Inspection
{
    /// <summary>Makes a field of an item's type a menu. It stays a leaf, so every attribute for references still serves it.</summary>
    internal sealed class ItemMenuMaker : NodeMaker
    {
        public const string ItemClass = "Tenon.CollectionItem";

        public override ValueNode Make(InspectorTree tree, Node? parent, string label, IReadOnlyList<DataValue> values)
        {
            var node = new LeafNode(tree, parent, label, values);
            node.IsLeftToUnity = node.IsSaved && tree.Host.HasItemDrawer(node.Slot.Declared);
            if (!node.IsLeftToUnity)
                node.UseMenu(_ => ChoicesOf(node));
            return node;
        }

        protected override bool Takes(Slot slot, TypePlans plans) => slot is { Form: SlotForm.Leaf, Kinds: ValueKinds.Object }
            && new Lineage(plans.Schema, slot.Declared).Level(ItemClass) != null;

        private static Choice[]? ChoicesOf(LeafNode node)
        {
            if (node.Tree.Host.ItemsOf(node.Slot.Declared) is not { } items)
                return null;

            // A reference whose item is gone equals null, and must not look as if it had never been set.
            var none = new Choice(node.Value is ObjectHandle { IsMissing: true } ? "None (its item is missing)" : "None", null);
            var hasFolders = items.Any(entry => entry.Collection != items[0].Collection);
            return items.Select(entry => new Choice(hasFolders ? $"{entry.Collection}/{entry.Item.Name}" : entry.Item.Name, entry.Item))
                .Prepend(none).ToArray();
        }
    }
}
