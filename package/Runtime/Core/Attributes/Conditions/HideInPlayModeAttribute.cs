using System;
using Tenon.Inspection;

namespace Tenon
{
    /// <summary>Hides a member while the game runs.</summary>
    [AttributeUsage(Targets.Member)]
    public sealed class HideInPlayModeAttribute : InspectorAttribute
    {
    }
}
