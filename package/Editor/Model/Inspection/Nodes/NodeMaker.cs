using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Data;
using Tenon.Model.Text;

namespace Tenon.Model.Inspection
{
    /// <summary>Makes the nodes of a field type that has an inspector of its own. A class that derives from this one is found.</summary>
    internal abstract class NodeMaker
    {
        private static readonly NodeMaker[] All = Discovery.Create<NodeMaker>(maker => maker.GetType().Name);

        private static readonly SlotSearch Customized = new SlotSearch(
            IsCustomized, use => !use.IsUnitys && use.Attribute is InspectorAttribute);

        /// <summary>Whether anything in a value is drawn otherwise than Unity would.</summary>
        public static bool NeedsDrawing(Slot slot, TypePlans plans) => plans.Finds(Customized, slot);

        /// <summary>Null for a slot that gets the usual node.</summary>
        public static NodeMaker? For(Slot slot, TypePlans plans) => slot.IsRaw || (!slot.IsSaved && plans.Loaded == null) ? null
            : slot.Remember(plans, (self, types) => All.Where(maker => maker.Takes(self, types)).ToArray()).FirstOrDefault();

        public abstract ValueNode Make(InspectorTree tree, Node? parent, string label, IReadOnlyList<DataValue> values);

        protected abstract bool Takes(Slot slot, TypePlans plans);

        private static bool IsCustomized(Slot slot, TypePlans plans)
        {
            if (slot.Shape != null || slot.IsPolymorphic || plans.RulesFor(slot.Declared).Any() || For(slot, plans) != null)
                return true;
            var plan = slot.Form == SlotForm.Record ? plans.PlanOf(slot.Type) : null;
            return plan != null && (plan.Hooks.Count > 0
                || plan.Levels.Any(level => level.Attributes.Any(use => !use.IsUnitys && use.Attribute is InspectorAttribute)));
        }
    }
}
