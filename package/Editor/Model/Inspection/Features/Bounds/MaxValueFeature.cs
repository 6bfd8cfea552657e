namespace Tenon.Model.Inspection
{
    internal sealed class MaxValueFeature : LimitsFeature<MaxValueAttribute>
    {
    }
}
