using System.Linq;
using Tenon.Model.Inspection;
using UnityEditor;
using UnityEngine.UIElements;

namespace Tenon.Editors
{
    internal static class Groups
    {
        public static VisualElement Draw(NodeView view, GroupNode group)
        {
            var children = group.Children.Select(child => view.Inner(child)).ToArray();
            if (group is TabsNode tabs)
                return Tabs(view, tabs, children);
            switch (group.Style)
            {
                case GroupStyle.Box:
                    var box = new VisualElement().Classed("tenon-box");
                    return (group.Label.Length == 0 ? box : box.With(Ui.Text(group.Label, "tenon-box-title"))).With(children);
                case GroupStyle.Foldout:
                    return Ui.Foldout(Ui.Plain(group.Label), SessionState.GetBool(KeyOf(group), group.IsExpanded),
                        isOpen => SessionState.SetBool(KeyOf(group), group.IsExpanded = isOpen)).With(children).Classed("tenon-foldout");
                case GroupStyle.Horizontal:
                    foreach (var child in children)
                    {
                        var width = child.Node.Width;
                        child.Classed(width > 0 ? "tenon-sized" : Ui.Grow).style.flexBasis = width > 1 ? new Length(width)
                            : new Length(100 * width, LengthUnit.Percent);
                        view.OnShow(() => child.ShowIf(child.Node.IsVisible));
                    }

                    return Ui.Row(children);
                default:
                    return new VisualElement().With(children);
            }
        }

        // What is open is remembered for the type, so that it stays so from one object to the next.
        private static string KeyOf(Node node) => node.Parent == null ? "Tenon." + ((ValueNode)node).Slot.Type.FullName
            : $"{KeyOf(node.Parent)}/{node.Label}";

        private static VisualElement Tabs(NodeView view, TabsNode tabs, NodeView[] pages)
        {
            var bar = Ui.Row().Classed("tenon-choices");
            tabs.Picked = SessionState.GetString(KeyOf(tabs), "");
            foreach (var page in pages)
            {
                var button = Ui.Button("", () =>
                {
                    SessionState.SetString(KeyOf(tabs), tabs.Picked = page.Node.Label);
                    view.Show();
                });
                bar.Add(button.Classed(Ui.Grow));
                view.OnShow(() =>
                {
                    button.text = page.Node.Label + (TabsNode.HasError(page.Node) ? " (!)" : "");
                    button.ShowIf(page.Node.IsVisible);
                    button.EnableInClassList("tenon-on", tabs.Selected == page.Node);
                    page.ShowIf(tabs.Selected == page.Node);
                });
            }

            return new VisualElement().Classed("tenon-box").With(bar).With(pages);
        }
    }
}
