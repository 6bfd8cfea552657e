using System;
using System.Linq;

namespace Tenon.Model.Inspection
{
    internal sealed class VectorToolsFeature : Feature<VectorToolsAttribute>
    {
        protected override void Attach()
        {
            Leaf.Actions.Add(("Reset", () => Change("Reset", parts => parts.Select(_ => (double)Attribute.ResetTo).ToArray())));
            Leaf.Actions.Add(("Normalize", () => Change("Normalize", parts =>
                Math.Sqrt(parts.Sum(part => part * part)) is var length and > 0 ? parts.Select(part => part / length).ToArray() : parts)));
            Leaf.Actions.Add(("Copy", () => InspectorHost.CopiedVector = Leaf.Parts));
            Leaf.Actions.Add(("Paste", () => Change("Paste", parts => InspectorHost.CopiedVector ?? parts)));
        }

        private void Change(string what, Func<double[], double[]> change) =>
            Leaf.Edit(what, vector => LeafNode.WriteParts(vector, change(vector.Vector)));
    }
}
