namespace Tenon.Model.Inspection
{
    internal sealed class ParallelTableFeature : ListFeature<ParallelTableAttribute>
    {
        protected override void Attach() => (List.Label, List.TableTitle, List.IsTable) = (Attribute.Title ?? "", Attribute.Title ?? "",
            true);
    }
}
