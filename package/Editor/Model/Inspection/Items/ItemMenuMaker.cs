using System.Collections.Generic;
using System.Linq;
using Tenon.Inspection;
using Tenon.Model.Data;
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

        // A reference whose item is gone equals null, and must not look as if it had never been set.
        private static Choice[]? ChoicesOf(LeafNode node) => node.Tree.Host.ItemChoices(node.Slot.Declared)
            ?.Prepend(new Choice(node.Value is ObjectHandle { IsMissing: true } ? "None (its item is missing)" : "None", null)).ToArray();
    }
}
