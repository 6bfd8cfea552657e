namespace Tenon.Model.Inspection
{
    internal sealed class ProgressBarFeature : BoundsFeature<ProgressBarAttribute>
    {
        protected override (string?, string?) Texts => (Attribute.Min ?? "", Attribute.Max ?? "");

        public override void Update()
        {
            if (Leaf.Control == Control.Progress)
                base.Update();
        }

        protected override void Attach()
        {
            base.Attach();
            Leaf.Use(Control.Progress, Use);
        }
    }
}
