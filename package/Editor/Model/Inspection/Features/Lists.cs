using System.Linq;
using Tenon.Inspection;
using Tenon.Model.Schema;

namespace Tenon.Model.Inspection
{
    /// <summary>An attribute for a collection as a whole. A dictionary that Unity stores itself is Unity's to draw.</summary>
    internal abstract class ListFeature<T> : Feature<T>
        where T : System.Attribute
    {
        protected ListNode List => Node as ListNode ?? throw new ExpressionException("It needs a collection that Tenon draws", 0);
    }

    internal sealed class ListSettingsFeature : ListFeature<ListSettingsAttribute>
    {
        protected override void Attach()
        {
            var method = Attribute.AddMethod == null ? null : Bind(Attribute.AddMethod, ExpressionRole.Factory);
            List.Settings = Attribute;
            if (method != null && Host.Plans.Loaded != null)
                List.CustomAdd = target => Add(method, target);
        }

        private void Add(Term method, int target)
        {
            var (item, list) = (Invoke(method, target), List.Values[target]);
            if (((Signature<TypeRef>)method.Value!).Type.Is("System.Void"))
            {
                Host.BeforeSerialize(((LiveValue)Scope.Owners[target]).Fetch());
                return;
            }

            var count = list.Count!.Value;
            list.Arrange(Enumerable.Range(0, count).Append(-1).ToArray());
            ((LiveValue)list.Item(count)).SetReal(item);
        }
    }

    internal sealed class TableListFeature : ListFeature<TableListAttribute>
    {
        protected override void Attach() => List.IsTable = List.Slot.Item!.Form is SlotForm.Record or SlotForm.Parts
            ? true : throw new ExpressionException(
                $"It needs items that are classes, structs or tuples held by value, not {List.Slot.Item.Declared}", 0);
    }

    internal sealed class ParallelTableFeature : ListFeature<ParallelTableAttribute>
    {
        // The list itself compares the lengths of the columns. This makes a check look at it.
        public override void Validate(int target)
        {
        }

        protected override void Attach() => (List.Label, List.TableTitle, List.IsTable) = (Attribute.Title ?? "", Attribute.Title ?? "",
            true);
    }
}
