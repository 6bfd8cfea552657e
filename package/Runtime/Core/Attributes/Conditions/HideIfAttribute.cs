using System;
using Tenon.Inspection;

namespace Tenon
{
    /// <summary>Hides a member while a condition holds. A hidden field is not validated.</summary>
    [AttributeUsage(Targets.Member, AllowMultiple = true)]
    public sealed class HideIfAttribute : ConditionAttribute
    {
        /// <summary>
        /// Takes the name of a field, property or method, or an expression such as <c>range &gt; 0 &amp;&amp; !enabled</c>.
        /// </summary>
        public HideIfAttribute([Expression(ExpressionRole.Condition)] string condition)
            : base(condition)
        {
        }

        /// <summary>Holds while a member or expression equals <paramref name="value"/>.</summary>
        public HideIfAttribute([Expression(ExpressionRole.Value)] string condition, object? value)
            : base(condition, value)
        {
        }
    }
}
