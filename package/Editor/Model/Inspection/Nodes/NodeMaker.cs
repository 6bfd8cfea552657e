using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Text;

namespace Tenon.Model.Inspection
{
    /// <summary>Makes the nodes of a field type that has an inspector of its own. A class that derives from this one is found.</summary>
    internal abstract class NodeMaker
    {
        private static readonly NodeMaker[] All = Discovery.Create<NodeMaker>(maker => maker.GetType().Name);

        /// <summary>Whether its nodes report problems, so that a check must build them.</summary>
        public virtual bool Validates => false;

        /// <summary>Null for a slot that gets the usual node.</summary>
        public static NodeMaker? For(Slot slot, TypePlans plans) => slot.IsRaw || (!slot.IsSaved && plans.Loaded == null) ? null
            : (slot.Makers ??= All.Where(maker => maker.Takes(slot, plans)).ToArray()).FirstOrDefault();

        public abstract ValueNode Make(InspectorTree tree, Node? parent, string label, IReadOnlyList<DataValue> values);

        protected abstract bool Takes(Slot slot, TypePlans plans);
    }
}
