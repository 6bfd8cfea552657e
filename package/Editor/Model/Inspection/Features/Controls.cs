using System;
using System.Linq;

namespace Tenon.Model.Inspection
{
    internal sealed class ToggleButtonFeature : Feature<ToggleButtonAttribute>
    {
        protected override void Attach()
        {
            Leaf.Use(Control.ToggleButton, Use);
            Leaf.ToggleTexts = (Attribute.OnText, Attribute.OffText);
        }
    }

    internal sealed class EnumToggleButtonsFeature : Feature<EnumToggleButtonsAttribute>
    {
        protected override void Attach() => Leaf.Use(Control.Buttons, Use);
    }

    internal sealed class EnumMaskFeature : Feature<EnumMaskAttribute>
    {
        protected override void Attach()
        {
            Leaf.IsFlags = true;
            Leaf.Use(Leaf.Control == Control.Buttons ? Control.Buttons : Control.Mask, Use);
        }
    }

    internal sealed class SearchableEnumFeature : Feature<SearchableEnumAttribute>
    {
        protected override void Attach()
        {
            Leaf.IsSearchable = true;
            Leaf.Use(Leaf.IsFlags ? Control.Mask : Control.Menu, Use);
        }
    }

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
            Leaf.Edit(what, vector => LeafNode.WriteParts(vector, change(LeafNode.PartsOf(vector))));
    }

    internal sealed class DraggableFeature : Feature<DraggableAttribute>
    {
        protected override void Attach() => Value.IsDraggable = Host.Plans.Loaded != null;
    }

    internal sealed class AssignFromFeature : Feature<AssignFromAttribute>
    {
        protected override void Attach() => Value.CanAssignFrom = Host.Plans.Loaded != null;
    }

    internal sealed class AssetsOnlyFeature : Feature<AssetsOnlyAttribute>
    {
        public override void Validate(int target)
        {
            if (TryRead(target, ProblemRule.InvalidValue, out var value) && value is ObjectHandle { IsInScene: true } handle)
                Node.Report(target, ProblemRule.InvalidValue, $"must be an asset, but {handle.Name} is in a scene");
        }

        protected override void Attach() => Leaf.AllowsSceneObjects = false;
    }

    internal sealed class InlineEditorFeature : Feature<InlineEditorAttribute>
    {
        protected override void Attach() => (Leaf.HasInlineEditor, Leaf.IsExpanded) = (true, Attribute.Expanded);
    }
}
