using System;
using Tenon.Inspection;

namespace Tenon
{
    /// <summary>Applies other attributes of the member to each item of a collection.</summary>
    [AttributeUsage(AttributeTargets.Field | AttributeTargets.Property)]
    [Serves(ValueKinds.List)]
    public sealed class PerItemAttribute : RoutingAttribute
    {
        /// <summary>Names the attributes. With none, it takes those for values and the rules that nothing else names.</summary>
        public PerItemAttribute(params Type[] attributes)
            : base(attributes)
        {
        }
    }
}
