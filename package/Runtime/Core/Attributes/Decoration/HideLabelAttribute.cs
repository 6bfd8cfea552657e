using System;

namespace Tenon
{
    /// <summary>Draws a value without its label, and a class or struct without its foldout.</summary>
    [AttributeUsage(AttributeTargets.Field | AttributeTargets.Property)]
    public sealed class HideLabelAttribute : InspectorAttribute
    {
    }
}
