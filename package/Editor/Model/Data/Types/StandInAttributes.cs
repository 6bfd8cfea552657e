using System;

// What an inspector uses in place of attributes that it cannot make: Unity's own, and some of the user's.
namespace Tenon.Model.Data
{
    internal sealed class UnityHeaderAttribute : InspectorAttribute
    {
        public UnityHeaderAttribute(string text) => Text = text;

        public string Text { get; }
    }

    internal sealed class UnitySpaceAttribute : InspectorAttribute
    {
        public UnitySpaceAttribute(float height) => Height = height;

        public float Height { get; }
    }

    internal sealed class UnityTooltipAttribute : InspectorAttribute
    {
        public UnityTooltipAttribute(string text) => Text = text;

        public string Text { get; }
    }

    internal sealed class UnityHiddenAttribute : InspectorAttribute
    {
    }

    internal sealed class UnityTextAreaAttribute : ValueAttribute
    {
    }

    /// <summary>Stands for an attribute whose constructor throws.</summary>
    internal sealed class BrokenAttribute : InspectorAttribute
    {
        public BrokenAttribute(string message) => Message = message;

        public string Message { get; }
    }

    /// <summary>Stands for a rule of the user's where its code cannot be run.</summary>
    internal sealed class UnrunRuleAttribute : RuleAttribute
    {
        public override string? Check(object? value, object owner) => throw new NotSupportedException();
    }
}
