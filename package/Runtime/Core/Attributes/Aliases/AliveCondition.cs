using System;
using System.Diagnostics.CodeAnalysis;

namespace Tenon
{
    /// <summary>Holds while enough of an alias's objects have been neither destroyed nor removed.</summary>
    [Serializable]
    [SuppressMessage("Design", "CA1051", Justification = "Unity saves these fields.")]
    public sealed class AliveCondition : AliasCondition
    {
        /// <summary>The objects to count.</summary>
        public AliasId who;

        /// <summary>How many there must be.</summary>
        public int atLeast = 1;

        /// <inheritdoc/>
        public override bool IsMet(AliasScope scope) => scope.All<object>(who).Count >= atLeast;
    }
}
