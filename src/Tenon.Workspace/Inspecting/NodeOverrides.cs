using Tenon.Model.Inspection;
using Tenon.Workspace.Values;

namespace Tenon.Workspace.Inspecting;

/// <summary>The prefab overrides behind a node of an inspector of files.</summary>
internal static class NodeOverrides
{
    /// <summary>Whether a selected object overrides a node's value, or anything in it.</summary>
    public static bool AreIn(ValueNode node) => node.IsSaved && ValuesOf(node).Any(value => value.IsOverridden);

    /// <summary>Takes those overrides away, as one undo step.</summary>
    public static void Revert(ValueNode node) =>
        node.Tree.Act(node, $"Revert {node.Label}".Trim(), () => ValuesOf(node).ToList().ForEach(value => value.Revert()));

    // The columns of a table go together.
    private static IEnumerable<FileValue> ValuesOf(ValueNode node) => ((node as ListNode)?.Siblings ?? Enumerable.Empty<ValueNode>())
        .Prepend(node).SelectMany(column => column.Values.Union(column.Holders)).Cast<FileValue>();
}
