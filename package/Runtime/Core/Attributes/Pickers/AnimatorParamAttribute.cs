using System;
using Tenon.Inspection;

namespace Tenon
{
    /// <summary>Picks a parameter of an animator, as its name or its hash.</summary>
    [AttributeUsage(Targets.Value)]
    [Serves(ValueKinds.Text | ValueKinds.Integer)]
    public sealed class AnimatorParamAttribute : ValueAttribute
    {
        /// <summary>Names the member that holds the animator or its controller. By default it is the object's own.</summary>
        public AnimatorParamAttribute([Expression(ExpressionRole.Object)] string? animator = null) => Animator = animator;

        /// <summary>What gives the animator.</summary>
        public string? Animator { get; }
    }
}
