using System;
using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Data;

namespace Tenon.Model.Inspection
{
    /// <summary>An attribute that turns a field into a menu.</summary>
    internal abstract class MenuFeature<T> : Feature<T>
        where T : Attribute
    {
        /// <summary>Null where they are not known.</summary>
        protected abstract IEnumerable<Choice>? ChoicesOf(int target);

        protected override void Attach()
        {
            Leaf.Use(Control.Menu, Use);
            (Leaf.Offer, Leaf.IsFlags) = (target => ChoicesOf(target)?.ToArray(), false);
        }
    }
}
