using System.Collections.Generic;
using System.Linq;

namespace Tenon.Model.Inspection
{
    /// <summary>Members that are drawn together. It is hidden while all of them are.</summary>
    internal class GroupNode : Node
    {
        public GroupNode(InspectorTree tree, Node parent, string label, GroupStyle style, GroupAttribute? attribute)
            : base(tree, parent, label, parent.Shown.Length)
        {
            Style = style;
            Attribute = attribute;
            IsExpanded = attribute is FoldoutGroupAttribute { Expanded: true };
        }

        public GroupStyle Style { get; }

        /// <summary>What declares it, which may be an attribute of the user's.</summary>
        public GroupAttribute? Attribute { get; }

        public bool IsExpanded { get; set; }

        public List<Node> Children { get; } = new List<Node>();

        public override IEnumerable<Node> Built => Children;

        protected override void UpdateInside()
        {
            base.UpdateInside();
            IsVisible = Children.Exists(child => child.IsVisible || child.Decorations.Exists(decoration => decoration.IsVisibleOn(child)));
        }
    }

    /// <summary>A bar of tabs, each of which is a group.</summary>
    internal sealed class TabsNode : GroupNode
    {
        public TabsNode(InspectorTree tree, Node parent)
            : base(tree, parent, "", GroupStyle.Plain, null)
        {
        }

        /// <summary>The label of the tab that was picked last.</summary>
        public string? Picked { get; set; }

        /// <summary>The tab that is shown: the one that was picked, or while that is hidden the first that is not.</summary>
        public Node? Selected => Children.Where(tab => tab.IsVisible).OrderBy(tab => tab.Label != Picked).FirstOrDefault();

        /// <summary>Whether something on a tab has an error, so that the bar can say so.</summary>
        public static bool HasError(Node tab) =>
            tab.BuiltAndSelf().Any(node => node.IsVisible && node.ShownMessages.Any(message => message.Kind == MessageKind.Error));
    }
}
