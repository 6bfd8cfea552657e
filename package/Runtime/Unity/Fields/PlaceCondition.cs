using System;
using System.Diagnostics.CodeAnalysis;
using UnityEngine;

namespace Tenon
{
    /// <summary>Holds while objects of one alias are near an object of another.</summary>
    [Serializable]
    [SuppressMessage("Design", "CA1051", Justification = "Unity saves these fields.")]
    public sealed class PlaceCondition : AliasCondition
    {
        /// <summary>The objects that must be there.</summary>
        public AliasId who;

        /// <summary>The objects that mark the place. Any of them will do.</summary>
        public AliasId place;

        /// <summary>The greatest distance between the two transforms.</summary>
        public float radius = 2;

        /// <summary>Whether all must be there. Otherwise one is enough, and one is always needed.</summary>
        public bool needsAll;

        /// <inheritdoc/>
        public override bool IsMet(AliasScope scope)
        {
            var (places, anyIn, anyOut) = (scope.All<GameObject>(place), false, false);
            foreach (var item in scope.All<GameObject>(who))
            {
                var (position, isIn) = (item.transform.position, false);
                foreach (var mark in places)
                    isIn |= Vector3.Distance(position, mark.transform.position) <= radius;
                (anyIn, anyOut) = (anyIn || isIn, anyOut || !isIn);
            }

            return anyIn && !(needsAll && anyOut);
        }
    }
}
