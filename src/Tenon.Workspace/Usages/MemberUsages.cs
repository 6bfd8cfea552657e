namespace Tenon.Workspace.Usages;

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

    public override IEnumerable<Usage> In(AssetView view)
    {
        var (usages, lastNode) = (new List<Usage>(), -1);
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
        FieldUse.VisitAll(view, use =>
        {
            // A path can lead through one field twice, and is still one use.
            if (!IsField(use.Layout, use.Key) || use.Node.Index == lastNode)
                return;
            lastNode = use.Node.Index;
            var detail = use.Item == null ? PropertyPath.ForPeople(use.Path) : view.Describe(use.Item, use.Path);
            usages.Add(new Usage(view, use.Node, use.Item, use.Kind.ToString().ToLowerInvariant(), detail));
        });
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
