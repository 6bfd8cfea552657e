using System;

namespace Tenon
{
    /// <summary>
    /// Draws a method as a button, with fields for its parameters and its result. It runs on each selected object, as one undo step.
    /// </summary>
    [AttributeUsage(AttributeTargets.Method)]
    public sealed class ButtonAttribute : InspectorAttribute
    {
        /// <summary>Sets the text; by default it is the method's name.</summary>
        public ButtonAttribute(string? label = null) => Label = label;

        /// <summary>The text.</summary>
        public string? Label { get; }

        /// <summary>When it can be pressed.</summary>
        public ButtonMode Mode { get; set; }
    }
}
