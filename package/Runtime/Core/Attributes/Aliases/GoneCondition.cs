using System;
using System.Diagnostics.CodeAnalysis;

namespace Tenon
{
    /// <summary>Holds once an alias has had objects and has lost them all. A wave that has not spawned yet is not gone.</summary>
    [Serializable]
    [SuppressMessage("Design", "CA1051", Justification = "Unity saves this field.")]
    public sealed class GoneCondition : AliasCondition
    {
        /// <summary>The objects that must be gone.</summary>
        public AliasId who;

        /// <inheritdoc/>
        public override bool IsMet(AliasScope scope) => scope.Require(who).HasHadMembers && scope.First<object>(who) == null;
    }
}
