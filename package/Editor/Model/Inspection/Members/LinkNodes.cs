using System;
using System.Collections.Generic;
using Tenon.Model.Schema;

namespace Tenon.Model.Inspection
{
    internal sealed class LinkNodes : NodeMaker
    {
        public override bool Validates => true;

        public override ValueNode Make(InspectorTree tree, Node? parent, string label, IReadOnlyList<DataValue> values) =>
            values[0].Slot.Type.FullName switch
            {
                "Tenon.ValueRef`1" => new ValueRefNode(tree, parent, label, values),
                "Tenon.AnimatorParameter" => new AnimatorParameterNode(tree, parent, label, values),
                _ => (ValueNode)new MemberNode(tree, parent, label, values),
            };

        protected override bool Takes(Slot slot, TypePlans plans) =>
            slot is { Form: SlotForm.Record, Type: { Assembly: TypeRef.TenonUnity } }
            && slot != plans.RecordOf(slot.Type)
            && slot.Type.FullName.Split('`')[0] is "Tenon.MemberRef" or "Tenon.ValueRef" or "Tenon.Callback" or "Tenon.AnimatorParameter";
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
