using Tenon.Model.Data;

namespace Tenon.Model.Inspection
{
    // What only a mode or [HideInInspector] hides is still saved and used, so it is still validated.
    internal sealed class UnityHiddenFeature : Feature<UnityHiddenAttribute>
    {
        public override void Decide() => Node.IsVisible = false;
    }
}
