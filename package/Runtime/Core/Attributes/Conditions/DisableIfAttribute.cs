using System;
using Tenon.Inspection;

namespace Tenon
{
    /// <summary>Keeps a member from being edited while a condition holds.</summary>
    [AttributeUsage(Targets.Member, AllowMultiple = true)]
    public sealed class DisableIfAttribute : ConditionAttribute
    {
        /// <summary>
        /// Takes the name of a field, property or method, or an expression such as <c>range &gt; 0 &amp;&amp; !enabled</c>.
        /// </summary>
        public DisableIfAttribute([Expression(ExpressionRole.Condition)] string condition)
            : base(condition)
        {
        }

        /// <summary>Holds while a member or expression equals <paramref name="value"/>.</summary>
        public DisableIfAttribute([Expression(ExpressionRole.Value)] string condition, object? value)
            : base(condition, value)
        {
        }
    }
}
