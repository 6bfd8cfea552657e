using System.Collections.Generic;
using System.Linq;

namespace Tenon.Model.Inspection
{
    /// <summary>Runs an inspector's rules over all of an object, whatever a view would have opened.</summary>
    internal static class ProblemSearch
    {
        /// <summary>Each message with the value that it is about, those that could not be decided included.</summary>
        public static IEnumerable<(DataValue Value, Message Message)> In(DataValue root, InspectorHost host) =>
            !host.Plans.NeedsChecking(root.Slot)
            ? Enumerable.Empty<(DataValue, Message)>()
            : In(new InspectorTree(host, new[] { root }, isChecking: true).Root, root, new HashSet<object>());

        private static IEnumerable<(DataValue, Message)> In(Node node, DataValue owner, HashSet<object> seen)
        {
            var value = (node as ValueNode)?.Values[0] ?? owner;
            var found = node.Messages.Select(message => (value, message));
            if (node.Shown[0] == Schema.Answer.No || node is ButtonNode || node is ValueNode { IsSaved: false }
                || node is ValueNode { NeedsChecking: false } and not ListNode { TableTitle: not null })
            {
                return node is ValueNode { IsSaved: false } && node.Tree.Plans.Loaded == null ? Enumerable.Empty<(DataValue, Message)>()
                    : found;
            }

            var inside = node switch
            {
                ObjectNode record => record.Children,
                PolymorphicNode reference => reference.Body is { } body && seen.Add(body.Values[0].Identity!) ? new[] { body }
                    : Enumerable.Empty<Node>(),
                ListNode list => Rows(list).Concat(list.Siblings),
                _ => node.Built,
            };
            return found.Concat(inside.SelectMany(child => In(child, value, seen)));
        }

        private static IEnumerable<Node> Rows(ListNode list)
        {
            for (var index = 0; index < list.Values[0].Count; index++)
            {
                yield return list.Row(index);
                list.Release(index);
            }
        }
    }
}
