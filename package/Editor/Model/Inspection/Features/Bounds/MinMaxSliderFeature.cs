using System;
using System.Linq;

namespace Tenon.Model.Inspection
{
    internal sealed class MinMaxSliderFeature : LimitsFeature<MinMaxSliderAttribute>
    {
        private double[][] _before = Array.Empty<double[]>();

        public override void Update()
        {
            base.Update();
            _before = Leaf.Values.Select(value => value.Vector).ToArray();
        }

        // The end that was moved stops at the other.
        public override void Constrain(int target)
        {
            base.Constrain(target);
            var ends = Leaf.Values[target].Vector;
            var moved = ends[0] != _before[target][0] ? 0 : 1;
            if (ends[0] > ends[1])
                Leaf.Values[target].Components[moved].Write(ends[1 - moved]);
        }

        protected override void Attach()
        {
            base.Attach();
            Leaf.Use(Control.RangeSlider, Use);
        }
    }
}
