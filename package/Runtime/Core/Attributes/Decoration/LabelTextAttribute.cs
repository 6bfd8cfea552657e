using System;
using Tenon.Inspection;

namespace Tenon
{
    /// <summary>Replaces a member's label.</summary>
    [AttributeUsage(Targets.Member)]
    public sealed class LabelTextAttribute : InspectorAttribute
    {
        /// <summary>Sets the label.</summary>
        public LabelTextAttribute(string text) => Text = text;

        /// <summary>The label.</summary>
        public string Text { get; }
    }
}
