using Tenon.Model.Inspection;
using Tenon.Workspace.Objects;
using Tenon.Workspace.Values;

namespace Tenon.Workspace.Inspecting;

/// <summary>A value of an object, which a finding or a use stands for.</summary>
/// <param name="Object">The object.</param>
/// <param name="Path">The value's property path; empty for the object itself.</param>
internal sealed record Place(ObjectAddress Object, string Path)
{
    /// <summary>Null where the line is in no object.</summary>
    /// <param name="view">The file as it was when the line was counted.</param>
    /// <param name="plans">The project's types.</param>
    /// <param name="line">The line.</param>
    /// <param name="hierarchyPath">The object that the line is about, which tells those of a prefab instance apart.</param>
    /// <param name="subject">For a finding of a rule about values, the value by its names in the source.</param>
    public static Place? Of(AssetView view, TypePlans plans, int line, string hierarchyPath, string subject)
    {
        var file = view.File;
        if (file.Yaml.Documents.LastOrDefault(document => document.HasHeader && document.Line <= line) is not { } document)
            return null;
        var node = document.Body.Descendants().TakeWhile(candidate => candidate.Line <= line)
            .FirstOrDefault(candidate => candidate.Line == line);
        if (file.InstanceAt(document.FileId) is not { } instance)
        {
            return view.Graph.Resolve(file, new ObjectReference(document.FileId, default)).Target is not { } item ? null
                : Named(view, plans, item, subject) ?? new Place(ObjectAddress.Of(item),
                    node.Exists && !document.IsStripped ? PropertyPath.Of(node) : "");
        }

        var change = instance.Modifications
            .FirstOrDefault(candidate => candidate.Node.Index <= node.Index && node.Index < candidate.Node.Token.Next);
        if (change != null && view.TargetOf(instance, change) is { } target)
            return Named(view, plans, target, subject) ?? new Place(ObjectAddress.Of(target), change.Path);
        var inside = view.BehavioursOf(instance).Where(item => view.PathOf(item) == hierarchyPath).ToArray();
        return inside.Select(item => Named(view, plans, item, subject)).FirstOrDefault(place => place != null)
            ?? new Place(ObjectAddress.Of(inside.FirstOrDefault() ?? view.Graph.RootOf(instance)), "");
    }

    /// <summary>The node of the value, or else of the nearest that holds it.</summary>
    public ValueNode? In(InspectorTree tree) => Find(tree, Path, 0);

    // A value that the file lacks has no line of its own.
    private static Place? Named(AssetView view, TypePlans plans, UnityObject item, string subject)
    {
        return subject.Length == 0 || new StoredObject(view, item).Open() is not { } root ? null
            : Validator.Run(root, new Searcher(plans)).Where(problem => problem.Value!.Name == subject)
                .Select(problem => new Place(ObjectAddress.Of(item), problem.Value!.Path)).FirstOrDefault();
    }

    private static ValueNode? Find(InspectorTree tree, string path, int depth)
    {
        var (steps, within) = (PropertyPath.Steps(path), (ValueNode?)tree.Root);
        if (PropertyPath.IsManagedReference(steps[0], out var id))
        {
            var holder = depth < Digest.MaxDepth && HolderOf((FileValue)tree.Root.Values[0], id) is { } outer ? Find(tree, outer, depth + 1)
                : null;
            within = (holder as PolymorphicNode)?.Body ?? holder;
        }

        return within == null ? null : Enumerable.Range(1, steps.Count).Reverse()
            .Select(count => tree.Find(string.Join('.', steps.Take(count)), within)).FirstOrDefault(node => node != null)
            ?? (within == tree.Root ? null : within);
    }

    private static string? HolderOf(FileValue root, long id)
    {
        var registry = ManagedReferenceEntry.RegistryOf(root.Base);
        return root.Slot.Form == SlotForm.Record
            ? SharedReferences.Holders(root, []).FirstOrDefault(holder => ((FileValue)holder).ManagedId == id)?.Path
            : root.Base.Descendants("rid").Where(rid => rid.Integer == id && rid.Parent.Parent.Index != registry["RefIds"].Index)
                .Select(rid => PropertyPath.Of(rid.Parent))
                .FirstOrDefault(path => !PropertyPath.IsWithin(path, PropertyPath.ManagedReference(id)));
    }

    private sealed class Searcher(TypePlans plans) : ValidationHost(plans);
}
