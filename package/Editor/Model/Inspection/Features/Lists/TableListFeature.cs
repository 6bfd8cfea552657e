using Tenon.Model.Data;

namespace Tenon.Model.Inspection
{
    internal sealed class TableListFeature : ListFeature<TableListAttribute>
    {
        protected override void Attach() => List.IsTable = List.Slot.Item!.Form is SlotForm.Record or SlotForm.Parts
            ? true : throw new ExpressionException(
                $"It needs items that are classes, structs or tuples held by value, not {List.Slot.Item.Declared}", 0);
    }
}
