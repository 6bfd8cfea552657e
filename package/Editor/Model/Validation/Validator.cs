using System;
using System.Collections.Generic;
using System.Linq;
using Tenon.Inspection;
using Tenon.Model.Data;
using Tenon.Model.Schema;

namespace Tenon.Model.Validation
{
    /// <summary>Checks all of an object against its conditions and constraints. It needs no inspector.</summary>
    internal sealed class Validator
    {
        private static readonly SlotSearch Constrained = SearchFor(hasUnitysLimits: false), Limited = SearchFor(hasUnitysLimits: true);

        private readonly ValidationHost _host;
        private readonly bool _hasUnitysLimits;
        private readonly List<Message> _messages = new List<Message>();
        private readonly HashSet<object> _entered = new HashSet<object>();

        private Validator(ValidationHost host, bool hasUnitysLimits) => (_host, _hasUnitysLimits) = (host, hasUnitysLimits);

        /// <summary>The problems of an object, those that could not be decided included.</summary>
        /// <param name="root">The object.</param>
        /// <param name="host">The project.</param>
        /// <param name="hasUnitysLimits">Whether Unity's <c>[Range]</c> and <c>[Min]</c> count too.</param>
        public static List<Message> Run(DataValue root, ValidationHost host, bool hasUnitysLimits = false)
        {
            var validator = new Validator(host, hasUnitysLimits);
            validator.Visit(root, Placement.Of(new Scope(new[] { root }, root.Slot.Type), Array.Empty<AttributeUse>()), Answer.Yes);
            return validator._messages;
        }

        private static SlotSearch SearchFor(bool hasUnitysLimits) => new SlotSearch(
            (slot, plans) => slot.Shape != null || slot.Form is SlotForm.Managed or SlotForm.Stable
                || TypeConstraint.For(slot, plans).Length > 0,
            use => IsConstraint(use, hasUnitysLimits));

        private static bool IsConstraint(AttributeUse use, bool hasUnitysLimits) =>
            (hasUnitysLimits || !use.IsUnitys) && (use.Attribute is ParallelTableAttribute || Constraint.For(use.Attribute).Length > 0);

        private void Visit(DataValue value, Placement placement, Answer shown, DataValue[]? columns = null)
        {
            value = value.Unwrapped;
            var slot = value.Slot;
            if (!placement.Uses.Any(use => IsConstraint(use.Use, _hasUnitysLimits))
                && !_host.Plans.Finds(_hasUnitysLimits ? Limited : Constrained, slot))
            {
                return;
            }

            // A dictionary's row only passes attributes on to its key and value.
            var isRow = slot.Form == SlotForm.Parts && (value.Parent!.Slot.Kinds & ValueKinds.Map) != 0;
            var uses = (isRow ? placement.None : placement).Applying(slot.Form is SlotForm.List or SlotForm.Optional);
            var context = new ValueContext(_host, value, placement.Scope, 0, shown, _messages);
            var fitting = uses.Where(use => Fits(use, context)).ToArray();
            foreach (var use in fitting.Where(use => Conditions.IsAboutShowing(use.Attribute)))
                shown = Least(shown, IsShown(use, context));
            if (shown == Answer.No)
                return;

            context = new ValueContext(_host, value, placement.Scope, 0, shown, _messages) { Attributes = fitting };
            if (!context.Guard("Reading it", () => ((value as ILoadedValue)?.Fetch() as CompilerServices.IExtendedFields)?.StoreFields()))
                return;
            context.Check(_hasUnitysLimits);
            if (slot.IsSaved)
                VisitInside(context, placement, shown, isRow, columns);
        }

        private void VisitInside(ValueContext context, Placement placement, Answer shown, bool isRow, DataValue[]? columns)
        {
            var value = context.Value;
            switch (value.Slot.Form)
            {
                case SlotForm.Record when !Digest.IsTooDeep(value):
                    VisitMembers(value, shown);
                    break;
                case SlotForm.List:
                    VisitRows(context, placement, shown, columns);
                    break;
                case SlotForm.Parts:
                    for (var i = 0; i < value.Slot.Parts.Count; i++)
                        Visit(value.Part(i), isRow ? placement.IntoRow(i, new[] { value.Part(0) }) : placement.None, shown);
                    break;
                case SlotForm.Optional:
                    Visit(value.Part(1), placement.Inward, Least(shown, Evaluator.Truth(value.Part(0))));
                    break;
                case SlotForm.Managed or SlotForm.Stable or SlotForm.Any:
                    if (value.ManagedObject is { } content && _entered.Add(content.Identity!))
                        Visit(content, placement.None, shown);
                    else if (value.Depth >= Digest.MaxDepth && value.Read() is DataValue)
                        context.Unverified(ProblemRule.InvalidValue);
                    break;
            }
        }

        private void VisitMembers(DataValue record, Answer shown)
        {
            var plans = _host.Plans;
            var members = plans.PlanOf(record.Slot.Type).Members
                .Where(member => member.IsSaved || (member.Slot != null && plans.Loaded != null)).ToArray();
            foreach (var member in members)
            {
                if (TypeConstraint.For(record.Slot, plans).Any(constraint => constraint.Hides(record, member)))
                    continue;
                var title = ListProblems.TableOf(member);
                var columns = title == null ? null
                    : members.Where(other => ListProblems.TableOf(other) == title).Select(other => record.Child(other.Slot!)).ToArray();
                var scope = new Scope(new[] { record }, member.Origin.Level);
                Visit(record.Child(member.Slot!), Placement.Of(scope, member.Attributes), shown, columns);
            }
        }

        private void VisitRows(ValueContext context, Placement placement, Answer shown, DataValue[]? columns)
        {
            var list = context.Value;
            if (columns?[0].Slot == list.Slot && ListProblems.WhyUneven(columns) is { } uneven)
                context.Report(ProblemRule.InvalidValue, uneven);
            foreach (var (row, text) in ListProblems.KeysIn(list))
                context.For(list.Item(row).Unwrapped).Report(ProblemRule.DuplicateKey, text + ListProblems.Consequence);

            var inward = placement.Inward;
            for (int row = 0, count = list.Count ?? 0; row < count; row++)
            {
                var scope = (columns ?? Array.Empty<DataValue>())
                    .Aggregate(inward.Scope, (outer, column) => outer.With(column.MemberName, new[] { column.Item(row).Unwrapped }));
                Visit(list.Item(row), columns == null ? inward : new Placement(scope, inward.Uses), shown);
            }
        }

        private static Answer Least(Answer a, Answer b) => a < b ? a : b;

        private static bool Fits(AttributeUse use, ValueContext context)
        {
            var fits = false;
            context.Use = use;
            context.Guard(use.Name, () => fits = use.Fits(context.Value.Slot));
            return fits;
        }

        private static Answer IsShown(AttributeUse use, ValueContext context)
        {
            var (attribute, isOn) = ((ConditionAttribute)use.Attribute, Answer.Yes);
            context.Use = use;
            context.Guard(use.Name, () =>
                isOn = Conditions.IsOn(attribute, context.Evaluate(attribute.Condition, Conditions.RoleOf(attribute)), context.Host.Plans));
            return isOn;
        }
    }
}
