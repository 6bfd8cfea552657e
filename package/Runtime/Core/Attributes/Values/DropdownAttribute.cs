using System;
using Tenon.Inspection;

namespace Tenon
{
    /// <summary>Offers the items of a collection as the value. Pairs or tuples of a text and a value give labelled choices.</summary>
    [AttributeUsage(Targets.Value)]
    public sealed class DropdownAttribute : ValueAttribute
    {
        /// <summary>
        /// Takes a member or expression. In a dictionary it can use <c>key</c>, and in a table the other cells of its row.
        /// </summary>
        public DropdownAttribute([Expression(ExpressionRole.Choices)] string source) => Source = source;

        /// <summary>What gives the choices.</summary>
        public string Source { get; }
    }
}
