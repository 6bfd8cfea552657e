using System;
using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Data;
using Tenon.Model.Yaml;

namespace Tenon.Model.Inspection
{
    /// <summary>
    /// What follows an edit: constraints, then callbacks. Only what the user changed is constrained, so a field that bounds another
    /// never moves it.
    /// </summary>
    internal static class Reactions
    {
        /// <summary>After an edit through a node, within its undo step.</summary>
        public static void To(ValueNode node) => React(node.Tree, other => IsWithin(node, other) || IsWithin(other, node), isInEdit: true);

        /// <summary>After edits by other means, at these property paths.</summary>
        public static void To(InspectorTree tree, IReadOnlyCollection<string> edited) =>
            React(tree, node => node.IsSaved && edited.Any(path => Touches(path, node)), isInEdit: false);

        private static bool IsWithin(Node? inner, Node outer) => inner != null
            && (inner == outer || (outer is ListNode table && table.Siblings.Contains(inner)) || IsWithin(inner.Parent, outer));

        // Unity names what lies in a managed reference from that reference's id on, so only the end of the path can be compared.
        private static bool Touches(string edited, ValueNode node) =>
            edited.StartsWith(PropertyPath.ManagedPrefix, StringComparison.Ordinal)
            ? node is not LeafNode || edited.Split('.').Contains(node.Path.Substring(node.Path.LastIndexOf('.') + 1))
            : PropertyPath.IsWithin(edited, node.Path) || PropertyPath.IsWithin(node.Path, edited);

        private static void React(InspectorTree tree, Func<ValueNode, bool> isEdited, bool isInEdit)
        {
            var nodes = tree.Root.InSight().OfType<ValueNode>().Where(isEdited).ToArray();
            var shared = isInEdit ? Array.Empty<(DataValue, int)>()
                : nodes.OfType<ListNode>().SelectMany(list => list.SharedRows()).ToArray();
            var changed = nodes.Where(node => node.ChangedTargets().Length > 0).ToArray();
            if (changed.Length + shared.Length == 0)
                return;
            if (!isInEdit)
                tree.Host.BeginEdit("", isStructural: shared.Length > 0);
            foreach (var (list, row) in shared)
                list.Item(row).Write(LiveObjects.Copy(((LiveValue)list.Item(row)).Fetch(), tree.Host));
            foreach (var node in changed)
                Array.ForEach(node.ChangedTargets(), node.Constrain);
            foreach (var (node, target) in changed.SelectMany(node => node.ChangedTargets(), (node, target) => (node, target)).ToArray())
                node.Edited(target);
            if (!isInEdit)
                tree.Host.EndEdit(hasFailed: false);
        }
    }
}
