using System;
using Tenon.Inspection;

namespace Tenon
{
    /// <summary>Draws a heading above a member or type.</summary>
    [AttributeUsage(Targets.Member | Targets.Type)]
    public sealed class TitleAttribute : InspectorAttribute
    {
        /// <summary>Sets the texts.</summary>
        public TitleAttribute(string title, string? subtitle = null) => (Title, Subtitle) = (title, subtitle);

        /// <summary>The heading.</summary>
        public string Title { get; }

        /// <summary>A smaller line below it.</summary>
        public string? Subtitle { get; }

        /// <summary>Whether it stays while a condition hides the member.</summary>
        public bool KeepVisible { get; set; }
    }
}
