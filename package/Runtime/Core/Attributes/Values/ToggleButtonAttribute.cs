using System;
using Tenon.Inspection;

namespace Tenon
{
    /// <summary>Draws a bool as a button that stays pressed.</summary>
    [AttributeUsage(Targets.Value)]
    [Serves(ValueKinds.Boolean)]
    public sealed class ToggleButtonAttribute : ValueAttribute
    {
        /// <summary>Sets the button's texts.</summary>
        public ToggleButtonAttribute(string onText = "On", string offText = "Off") => (OnText, OffText) = (onText, offText);

        /// <summary>Shown while the value is true.</summary>
        public string OnText { get; }

        /// <summary>Shown while it is false.</summary>
        public string OffText { get; }
    }
}
