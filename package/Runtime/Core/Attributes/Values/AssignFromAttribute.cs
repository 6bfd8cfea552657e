using System;
using Tenon.Inspection;

namespace Tenon
{
    /// <summary>Lets an object be dropped on the field, and offers those of its members whose value can be copied here.</summary>
    [AttributeUsage(Targets.Value)]
    public sealed class AssignFromAttribute : InspectorAttribute
    {
    }
}
