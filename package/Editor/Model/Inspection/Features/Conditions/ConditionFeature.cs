using Tenon.Model.Data;
using Tenon.Model.Schema;
using Tenon.Model.Validation;

namespace Tenon.Model.Inspection
{
    internal sealed class ConditionFeature : Feature<ConditionAttribute>
    {
        private Term? _condition;

        public override void Decide()
        {
            for (var target = 0; target < Node.Shown.Length; target++)
            {
                var isOn = Conditions.IsOn(Attribute, Evaluate(_condition, target), Host.Plans);
                if (Conditions.IsAboutShowing(Attribute))
                    Node.Shown[target] = isOn < Node.Shown[target] ? isOn : Node.Shown[target];
                else if (isOn == Answer.No)
                    Node.Disable();
            }
        }

        protected override void Attach() =>
            _condition = Bind(Attribute.Condition, Conditions.RoleOf(Attribute));
    }
}
