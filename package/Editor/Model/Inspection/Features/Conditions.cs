using System.Globalization;
using Tenon.Inspection;
using Tenon.Model.Schema;

namespace Tenon.Model.Inspection
{
    internal sealed class ConditionFeature : Feature<ConditionAttribute>
    {
        private Term? _condition;

        public override void Decide()
        {
            for (var target = 0; target < Node.Shown.Length; target++)
            {
                var value = Evaluate(_condition, target);
                var holds = Evaluator.Truth(Attribute.HasValue ? Evaluator.Same(value, Expected(Evaluator.Plain(value))) : value);
                var isOn = Attribute is ShowIfAttribute or EnableIfAttribute ? holds : Answer.Yes - (byte)holds;
                if (Attribute is ShowIfAttribute or HideIfAttribute)
                    Node.Shown[target] = isOn < Node.Shown[target] ? isOn : Node.Shown[target];
                else if (isOn == Answer.No)
                    Node.Disable();
            }
        }

        protected override void Attach() =>
            _condition = Bind(Attribute.Condition, Attribute.HasValue ? ExpressionRole.Value : ExpressionRole.Condition);

        // An attribute in a script on disk has its value as text.
        private object? Expected(object? actual) => Attribute.Value is string text && actual is not string && Host.Plans.Loaded == null
            ? bool.TryParse(text, out var flag) ? flag
                : actual is decimal && decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var whole) ? whole
                : double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var real) ? real
                : (object)text
            : Attribute.Value == null ? null : LiveObjects.Normalize(Attribute.Value);
    }

    internal sealed class ReadOnlyFeature : Feature<ReadOnlyAttribute>
    {
        public override void Decide() => Node.Disable();
    }

    // What only a mode or [HideInInspector] hides is still saved and used, so it is still validated.
    internal sealed class UnityHiddenFeature : Feature<UnityHiddenAttribute>
    {
        public override void Decide() => Node.IsVisible = false;
    }

    internal sealed class HideInPlayModeFeature : Feature<HideInPlayModeAttribute>
    {
        public override void Decide() => Node.IsVisible &= !Host.IsPlaying;
    }

    internal sealed class HideInEditModeFeature : Feature<HideInEditModeAttribute>
    {
        public override void Decide() => Node.IsVisible &= Host.IsPlaying;
    }

    internal sealed class DisableInPlayModeFeature : Feature<DisableInPlayModeAttribute>
    {
        public override void Decide()
        {
            if (Host.IsPlaying)
                Node.Disable();
        }
    }

    internal sealed class DisableInEditModeFeature : Feature<DisableInEditModeAttribute>
    {
        public override void Decide()
        {
            if (!Host.IsPlaying)
                Node.Disable();
        }
    }

    internal sealed class BrokenFeature : Feature<BrokenAttribute>
    {
        protected override void Attach() => throw new ExpressionException("It could not be made: " + Attribute.Message.TrimEnd('.'), 0);
    }
}
