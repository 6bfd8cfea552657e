using System;
using Tenon.Inspection;

namespace Tenon
{
    /// <summary>Applies other attributes of the member to each key of a dictionary.</summary>
    [AttributeUsage(AttributeTargets.Field | AttributeTargets.Property)]
    [Serves(ValueKinds.Map)]
    public sealed class PerKeyAttribute : RoutingAttribute
    {
        /// <summary>Names the attributes. With none, it takes those for values and the rules that nothing else names.</summary>
        public PerKeyAttribute(params Type[] attributes)
            : base(attributes)
        {
        }
    }
}
