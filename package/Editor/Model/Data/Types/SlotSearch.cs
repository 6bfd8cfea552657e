using System;
using System.Collections.Generic;
using System.Linq;

namespace Tenon.Model.Data
{
    /// <summary>A question about a type and all that it holds, such as whether any field in it has a constraint.</summary>
    internal sealed class SlotSearch
    {
        /// <summary>
        /// A generic class can mention ever larger forms of itself. Past this many classes the answer is taken to be yes.
        /// </summary>
        private const int MaxClasses = 200;

        private readonly Func<Slot, TypePlans, bool> _isSlotWanted;
        private readonly Func<AttributeUse, bool> _isAttributeWanted;

        public SlotSearch(Func<Slot, TypePlans, bool> isSlotWanted, Func<AttributeUse, bool> isAttributeWanted) =>
            (_isSlotWanted, _isAttributeWanted) = (isSlotWanted, isAttributeWanted);

        /// <summary>Call <see cref="TypePlans.Finds"/> instead, which keeps the answer.</summary>
        public bool Finds(Slot slot, TypePlans plans, HashSet<TypePlan> seen)
        {
            if (_isSlotWanted(slot, plans))
                return true;
            if (slot.Form != SlotForm.Record)
                return slot.Item != null ? Finds(slot.Item, plans, seen) : slot.Parts.Any(part => Finds(part, plans, seen));
            var plan = plans.PlanOf(slot.Type);
            if (!seen.Add(plan))
                return false;
            return seen.Count > MaxClasses
                || plan.Members
                .Any(member => member.Attributes.Any(_isAttributeWanted) || (member.IsSaved && Finds(member.Slot!, plans, seen)));
        }
    }
}
