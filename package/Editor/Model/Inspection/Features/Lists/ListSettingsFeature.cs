using System.Linq;
using Tenon.Inspection;
using Tenon.Model.Data;
using Tenon.Model.Schema;
using Tenon.Model.Validation;

namespace Tenon.Model.Inspection
{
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
}
