namespace Tenon.Workspace.Checks;

internal sealed class SharedReference : Rule
{
    public override string Id => "shared-reference";

    public override string Summary => "Rows of a list are one [SerializeReference] instance, so editing one edits all.";

    public override Severity Severity => Severity.Warning;

    public override void CheckAsset(AssetContext context)
    {
        foreach (var behaviour in context.View.Behaviours)
        {
            if (ManagedReferenceEntry.RegistryOf(behaviour.Body) is not { Exists: true } registry)
                continue;
            var key = ManagedReferenceEntry.IdKeyOf(registry);
            var uses = behaviour.Body.Descendants(key)
                .Select(id => (Id: id.Integer, Holder: new YamlNode(id.File, id.Index - 1), id.Index))
                .Where(use => use.Id >= 0 && use.Holder.IsMapping && use.Holder.Token.Next == use.Index + 1)
                .GroupBy(use => use.Id, use => use.Holder);
            foreach (var holders in uses.Where(group => group.Skip(1).Any()))
                CheckUses(context, new UnityObject(context.File, behaviour), holders, mustBeDeclared: key == "id");
        }

        foreach (var instance in context.File.Instances)
            CheckOverrides(context, instance);
    }

    // Graphs share nodes on purpose. So an instance deeper in the rows counts only if nothing but one field of those rows has it.
    private void CheckUses(AssetContext context, UnityObject item, IEnumerable<YamlNode> holders, bool mustBeDeclared)
    {
        var uses = holders.Select(node => (Node: node, Path: PropertyPath.Of(node)))
            .Where(use => context.View.Fields.Resolve(item, use.Path) is var path
                && (path.Type != null ? path.Slot!.Form == SlotForm.Managed : !mustBeDeclared && path.IsRead != Answer.No))
            .ToArray();
        var rows = uses.Select(use => (use.Node, use.Path, Place: PlaceInList(use.Path))).Where(use => use.Place.List != null);
        foreach (var list in rows.GroupBy(use => use.Place).Where(group => group.Key.Tail.Length == 0 || group.Count() == uses.Length))
        {
            foreach (var row in list.Skip(1))
                Report(context, item, row.Node, row.Path, list.First().Path);
        }
    }

    private static (string? List, string Tail) PlaceInList(string path) =>
        PropertyPath.TrySplitAtLastItem(path, out var list, out _, out var rest) ? (list, rest) : (null, "");

    private void CheckOverrides(AssetContext context, PrefabInstance instance)
    {
        var lists = instance.Modifications
            .Where(modification => modification.Path.EndsWith(']') && modification.Value.Integer >= 0)
            .GroupBy(modification => (modification.Target.FileId, PlaceInList(modification.Path).List));
        foreach (var list in lists.Where(group => group.Key.List != null))
        {
            if (context.View.TargetOf(instance, list.First()) is not { } item
                || context.View.Fields.Resolve(item,
                    list.Key.List!) is not { Slot.Item.Form: SlotForm.Managed } field)
            {
                continue;
            }

            var count = item.CountOf(field.KnownPaths) ?? 0;
            if (count is < 0 or > DataValue.MaxRows)
            {
                context.Unverified(UnverifiedReason.Limit);
                continue;
            }

            var rows = Enumerable.Range(0, (int)count)
                .Select(index => (Path: PropertyPath.Item(list.Key.List!, index),
                    Value: item.Get(field.KnownPaths.Select(path => PropertyPath.Item(path, index)).ToArray())))
                .GroupBy(row => row.Value.Value.Integer ?? row.Value.Value["rid"].Integer);
            foreach (var shared in rows.Where(group => group.Key >= 0))
            {
                var first = shared.OrderBy(row => row.Value.Layer == item).First();
                foreach (var row in shared.Where(row => row.Value.Layer == item && row.Path != first.Path))
                    Report(context, item, row.Value.Value, row.Path, first.Path);
            }
        }
    }

    private void Report(AssetContext context, UnityObject item, YamlNode node, string path, string firstPath) => context.Report(
        this, Severity.Warning, context.At(node, item), PlaceInList(path).List!,
        $"{context.View.Describe(item, path)} is the same instance as {PropertyPath.ForPeople(firstPath)}, so editing one edits both.");
}
