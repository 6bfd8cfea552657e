using System;

namespace Tenon
{
    /// <summary>A question about aliases that gates a trigger. Derive a <c>[Serializable]</c> class to add your own.</summary>
    [Serializable]
    public abstract class AliasCondition
    {
        /// <summary>Whether the condition holds now. A trigger may ask in every frame.</summary>
        /// <param name="scope">Where aliases are looked up.</param>
        public abstract bool IsMet(AliasScope scope);
    }
}
