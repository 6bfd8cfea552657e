using System;
using Tenon.Inspection;

namespace Tenon
{
    /// <summary>Shows a member without letting it be edited.</summary>
    [AttributeUsage(Targets.Member)]
    public sealed class ReadOnlyAttribute : InspectorAttribute
    {
    }
}
