namespace Tenon.Model.Inspection
{
    internal sealed class MinValueFeature : LimitsFeature<MinValueAttribute>
    {
    }
}
