using System.Linq;
using Tenon.Model.Data;
using Tenon.Model.Text;

namespace Tenon.Model.Validation
{
    /// <summary>An <see cref="AliasId"/> must be empty, or name an alias that some table defines.</summary>
    internal sealed class AliasConstraint : TypeConstraint
    {
        public override void Check(ValueContext context)
        {
            var (host, id) = (context.Host, (AliasId)(context.Value.Field(nameof(AliasId.alias)).Read() as string));
            if (id.IsEmpty || host.Aliases().Any(alias => id == alias.Name) || !host.KnowsAllAliases)
                return;
            var nearest = Suggestions.Nearest(id.Name, host.Aliases().Select(alias => alias.Name));
            context.Report(
                ProblemRule.UnknownAlias, $"is '{id}', which no table defines{(nearest == null ? "" : $"; '{nearest}' is an alias")}");
        }

        protected override bool Takes(Slot slot, TypePlans plans) => slot.Form == SlotForm.Record && slot.Type.Is("Tenon.AliasId");
    }
}
