using System;
using Tenon.Inspection;

namespace Tenon
{
    /// <summary>Applies other attributes of the member to each value of a dictionary.</summary>
    [AttributeUsage(AttributeTargets.Field | AttributeTargets.Property)]
    [Serves(ValueKinds.Map)]
    public sealed class PerValueAttribute : RoutingAttribute
    {
        /// <summary>Names the attributes. With none, it takes those for values and the rules that nothing else names.</summary>
        public PerValueAttribute(params Type[] attributes)
            : base(attributes)
        {
        }
    }
}
