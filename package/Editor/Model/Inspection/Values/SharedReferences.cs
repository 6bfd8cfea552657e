using System.Collections.Generic;
using System.Linq;

namespace Tenon.Model.Inspection
{
    internal static class SharedReferences
    {
        /// <summary>The first managed reference in a value, in the order of saving, that holds an object.</summary>
        public static DataValue? FirstHolderOf(object identity, DataValue root) =>
            Holders(root, new HashSet<object>()).FirstOrDefault(holder => identity.Equals(holder.Identity));

        /// <summary>Every managed reference in a value that holds something. Each object is entered once.</summary>
        public static IEnumerable<DataValue> Holders(DataValue value, HashSet<object> seen)
        {
            if (!value.Plans.NeedsChecking(value.Slot) || Digest.IsTooDeep(value))
                return Enumerable.Empty<DataValue>();
            if (value.Slot.Form == SlotForm.Managed)
            {
                return value.Content is not { } content ? Enumerable.Empty<DataValue>()
                    : (seen.Add(content.Identity!) ? Holders(content, seen) : Enumerable.Empty<DataValue>()).Prepend(value);
            }

            var inside = value.Slot.Form switch
            {
                SlotForm.List => Enumerable.Range(0, value.Count ?? 0).Select(value.Item),
                SlotForm.Record => value.Plans.PlanOf(value.Slot.Type).Saved.Select(member => value.Child(member.Slot!)),
                _ => value.Slot.Parts.Select(value.Child),
            };
            return inside.SelectMany(part => Holders(part, seen));
        }
    }
}
