using System;
using System.Collections.Generic;
using Tenon.Model.Data;
using Tenon.Model.Schema;
using Tenon.Model.Validation;

namespace Tenon.Model.Inspection
{
    internal sealed class LinkNodes : NodeMaker
    {
        public override ValueNode Make(InspectorTree tree, Node? parent, string label, IReadOnlyList<DataValue> values) =>
            values[0].Slot.Type.FullName switch
            {
                "Tenon.ValueRef`1" => new ValueRefNode(tree, parent, label, values),
                "Tenon.AnimatorParameter" => new AnimatorParameterNode(tree, parent, label, values),
                _ => (ValueNode)new MemberNode(tree, parent, label, values),
            };

        protected override bool Takes(Slot slot, TypePlans plans) =>
            LinkConstraint.LinkTypeOf(slot, plans) is "MemberRef" or "ValueRef" or "Callback" or "AnimatorParameter";
    }

    internal abstract partial class InspectorHost
    {
        /// <summary>
        /// The object that a reference points at, or the inspected one. For a game object or a component, the game object and all its
        /// components whose classes are known.
        /// </summary>
        public virtual IReadOnlyList<(ObjectHandle Handle, TypeRef Class)> ObjectsAround(DataValue value) =>
            Array.Empty<(ObjectHandle, TypeRef)>();
    }
}
