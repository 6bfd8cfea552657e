using System;
using Tenon.Model.Data;
using Tenon.Model.Text;

namespace Tenon.Model.Validation
{
    /// <summary>What every value of some type must meet, with no attribute. A class that derives from this one is found and used.</summary>
    internal abstract class TypeConstraint
    {
        private static readonly TypeConstraint[] All = Discovery.Create<TypeConstraint>(constraint => constraint.GetType().Name);

        public static TypeConstraint[] For(Slot slot, TypePlans plans) =>
            slot.Remember(plans, (self, types) => Array.FindAll(All, constraint => !self.IsRaw && constraint.Takes(self, types)));

        public abstract void Check(ValueContext context);

        /// <summary>Whether a member of the value is out of use, so that it is not validated.</summary>
        public virtual bool Hides(DataValue value, MemberPlan member) => false;

        protected abstract bool Takes(Slot slot, TypePlans plans);
    }
}
