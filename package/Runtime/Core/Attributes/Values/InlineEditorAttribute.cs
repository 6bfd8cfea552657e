using System;
using Tenon.Inspection;

namespace Tenon
{
    /// <summary>Draws the inspector of the object below its field.</summary>
    [AttributeUsage(Targets.Value)]
    [Serves(ValueKinds.Object)]
    public sealed class InlineEditorAttribute : ValueAttribute
    {
        /// <summary>Whether it starts open.</summary>
        public bool Expanded { get; set; }
    }
}
