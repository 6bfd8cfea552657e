using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Schema;
using Tenon.Model.Text;
using Tenon.Model.Yaml;

namespace Tenon.Model.Project
{
    /// <summary>Finds the events and links that name a member, and the stored values of a field.</summary>
    internal sealed class MemberUsages : UsageQuery
    {
        private readonly TypeRef _owner;
        private readonly string _name;
        private readonly bool _mayReceiveAnimationEvents;

        public MemberUsages(ISchema schema, TypeRef owner, string name)
        {
            _owner = owner;
            _name = name;
            var lineage = new Lineage(schema, owner);
            _mayReceiveAnimationEvents = lineage.DerivesFrom("UnityEngine.MonoBehaviour") != Answer.No
                && lineage.Methods.Any(method => method.Name == name);
            var members = lineage.Methods.Select(method => MethodSchema.MemberName(method.Name))
                .Concat(lineage.Levels.SelectMany(level => level.Definition.Fields).Select(field => PropertyPath.ForPeople(field.Name)))
                .Concat(lineage.Levels.SelectMany(level => level.Definition.Properties).Select(property => property.Name))
                .ToArray();
            if (!members.Contains(MethodSchema.MemberName(name)) && lineage.UnknownBase == null)
                IfUnused = $"{owner} has no field, method or setter '{name}'.{Suggestions.DidYouMean(name, members)}";
        }

        public override string Subject => $"{TypeRef.ForPeople(_owner.FullName)}.{_name}";

        protected override IEnumerable<Usage> In(AssetView view)
        {
            var usages = new List<Usage>();
            foreach (var call in EventCall.In(view)
                .Where(call => call.MethodName == _name || MethodSchema.MemberName(call.MethodName) == _name))
            {
                if (CallResolver.ClassOf(view, call) is { } type && IsOwner(new Lineage(view.Schema, type)) && call.IsInEffect != Answer.No)
                    usages.Add(new Usage(view, call.Anchor, call.Owner, "event", view.Describe(call.Owner, call.EventPath)));
            }

            if (_mayReceiveAnimationEvents)
            {
                usages.AddRange(AnimationEvents.In(view.File).Where(name => name.Text == _name)
                    .Select(name => new Usage(view, name, null, "animation-event", "an animation event of this name")));
            }

            foreach (var link in StoredLink.In(view).Where(link => Reaches(view.Schema, link)))
                usages.Add(new Usage(view, link.Node, link.Item, "link", link.Description));
            foreach (var behaviour in view.Behaviours)
            {
                view.Fields.Walk(view.File, behaviour, (layout, entry) =>
                {
                    if (IsField(layout, entry.Key))
                    {
                        usages.Add(new Usage(view, entry, null, "value",
                            view.Describe(new UnityObject(view.File, behaviour), PropertyPath.Of(entry))));
                    }
                });
            }

            foreach (var instance in view.File.Instances)
            {
                foreach (var modification in instance.Modifications.SelectMany(group => group))
                {
                    if (view.TargetOf(instance, modification) is { } item
                        && view.Fields.Resolve(item, modification.Path).Keys.Any(step => IsField(step.Layout, step.Key)))
                    {
                        usages.Add(new Usage(view, modification.Node["propertyPath"], item,
                            "override", view.Describe(item, modification.Path)));
                    }
                }
            }

            return usages;
        }

        // The member need not exist any more: that is when its uses are looked for.
        private bool Reaches(ISchema schema, StoredLink link)
        {
            var (lookup, owner) = (new MemberLookup(schema), link.Start);
            foreach (var step in link.Steps.TakeWhile(_ => owner != null))
            {
                var member = lookup.Reached(owner!, step);
                if ((step.Name == _name || member?.Name == _name)
                    && IsOwner(new Lineage(schema, member?.Extended == null ? owner! : member.Level)))
                {
                    return true;
                }

                owner = member?.Type;
            }

            return false;
        }

        private bool IsOwner(Lineage lineage) => lineage.IsAssignableTo(_owner) == Answer.Yes;

        private bool IsField(SavedLayout layout, string key) =>
            ((layout[key]?.Member.MemberName ?? PropertyPath.ForPeople(key)) == _name || key == _name) && IsOwner(layout.Lineage);
    }
}
