using System;
using System.Linq;
using Tenon.Inspection;
using Tenon.Model.Schema;

namespace Tenon.Model.Inspection
{
    internal sealed class TitleFeature : Feature<TitleAttribute>
    {
        protected override void Attach() => Decoration.Add(
            Node.Decorations, new Decoration(DecorationKind.Title, Attribute.Title)
            {
                Subtitle = Attribute.Subtitle,
                StaysVisible = Attribute.KeepVisible
            });
    }

    internal sealed class HelpBoxFeature : Feature<HelpBoxAttribute>
    {
        private Decoration _box = null!;
        private Term? _condition;

        public override void Update() => _box.IsWanted = Attribute.VisibleIf == null
            || Enumerable.Range(0, Node.Shown.Length).Any(target => Evaluator.Truth(Evaluate(_condition, target)) == Answer.Yes);

        protected override void Attach()
        {
            _condition = Attribute.VisibleIf == null ? null : Bind(Attribute.VisibleIf, ExpressionRole.Condition);
            Decoration.Add(Node.Decorations,
                _box = new Decoration(DecorationKind.Help, Attribute.Message) { MessageKind = Attribute.Kind });
        }
    }

    internal sealed class BlockquoteFeature : Feature<BlockquoteAttribute>
    {
        protected override void Attach() => Decoration.Add(Node.Decorations, new Decoration(DecorationKind.Quote, Attribute.Text));
    }

    internal sealed class HorizontalLineFeature : Feature<HorizontalLineAttribute>
    {
        protected override void Attach() =>
            Decoration.Add(Node.Decorations, new Decoration(DecorationKind.Line) { Color = Attribute.Color });
    }

    internal sealed class UnityHeaderFeature : Feature<UnityHeaderAttribute>
    {
        protected override void Attach() =>
            Decoration.Add(Node.Decorations, new Decoration(DecorationKind.Title, Attribute.Text) { IsUnitys = true });
    }

    internal sealed class UnitySpaceFeature : Feature<UnitySpaceAttribute>
    {
        protected override void Attach() =>
            Decoration.Add(Node.Decorations, new Decoration(DecorationKind.Space) { Height = Attribute.Height, IsUnitys = true });
    }

    internal sealed class UnityTooltipFeature : Feature<UnityTooltipAttribute>
    {
        protected override void Attach() => Node.Tooltip = Attribute.Text;
    }

    internal sealed class IndentFeature : Feature<IndentAttribute>
    {
        private const float Step = 15;

        protected override void Attach() =>
            Node.Margins = (Node.Margins.Top, Node.Margins.Right, Node.Margins.Bottom, Node.Margins.Left + Step * Attribute.Level);
    }

    internal sealed class SpacingFeature : Feature<SpacingAttribute>
    {
        protected override void Attach() =>
            Node.Margins = (Attribute.Top, Attribute.Right, Attribute.Bottom, Node.Margins.Left + Attribute.Left);
    }

    internal sealed class LabelTextFeature : Feature<LabelTextAttribute>
    {
        protected override void Attach() => Node.Label = Node.Attributes.Exists(use => use.Attribute is HideLabelAttribute) ? ""
            : Attribute.Text ?? "";
    }

    internal sealed class HideLabelFeature : Feature<HideLabelAttribute>
    {
        protected override void Attach() => Node.Label = "";
    }

    internal sealed class LabelWidthFeature : Feature<LabelWidthAttribute>
    {
        protected override void Attach() => Node.LabelWidth = Math.Max(0, Attribute.Width);
    }

    internal sealed class PreviewFeature : Feature<PreviewAttribute>
    {
        protected override void Attach() => Leaf.PreviewSize = Math.Max(16, Attribute.Size);
    }

    internal sealed class DefaultInspectorFeature : Feature<DefaultInspectorAttribute>
    {
        protected override void Attach() => Value.IsLeftToUnity = true;
    }
}
