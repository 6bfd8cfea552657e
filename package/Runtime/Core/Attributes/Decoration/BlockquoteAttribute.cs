using System;
using Tenon.Inspection;

namespace Tenon
{
    /// <summary>Draws a quiet note above a member or type.</summary>
    [AttributeUsage(Targets.Member | Targets.Type, AllowMultiple = true)]
    public sealed class BlockquoteAttribute : InspectorAttribute
    {
        /// <summary>Sets the note.</summary>
        public BlockquoteAttribute(string text) => Text = text;

        /// <summary>The note.</summary>
        public string Text { get; }
    }
}
