using System;
using System.Globalization;
using Tenon.Inspection;
using Tenon.Model.Data;
using Tenon.Model.Schema;

namespace Tenon.Model.Validation
{
    /// <summary>Works out <c>[ShowIf]</c>, <c>[HideIf]</c>, <c>[EnableIf]</c> and <c>[DisableIf]</c>.</summary>
    internal static class Conditions
    {
        /// <summary>Whether the attribute shows or hides, as opposed to enabling or disabling. What is hidden is not validated.</summary>
        public static bool IsAboutShowing(Attribute attribute) => attribute is ShowIfAttribute or HideIfAttribute;

        public static ExpressionRole RoleOf(ConditionAttribute attribute) => attribute.HasValue ? ExpressionRole.Value
            : ExpressionRole.Condition;

        /// <summary>Whether the member is shown or enabled, given the result of the attribute's condition.</summary>
        public static Answer IsOn(ConditionAttribute attribute, object? result, TypePlans plans)
        {
            if (attribute.HasValue)
                result = Evaluator.Same(result, Expected(attribute.Value, Evaluator.Plain(result), plans));
            var holds = Evaluator.Truth(result);
            return attribute is ShowIfAttribute or EnableIfAttribute ? holds : Answer.Yes - (byte)holds;
        }

        // An attribute in a script on disk has its value as text.
        private static object? Expected(object? given, object? actual, TypePlans plans)
        {
            if (given is not string text || actual is string || plans.Loaded != null)
                return given == null ? null : Numbers.Normalize(given);
            if (bool.TryParse(text, out var flag))
                return flag;
            if (actual is decimal && decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var whole))
                return whole;
            return double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var real) ? real : (object)text;
        }
    }
}
