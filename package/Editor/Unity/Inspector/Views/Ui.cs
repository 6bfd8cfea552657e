using System;
using Tenon.Model.Inspection;
using UnityEngine.UIElements;

namespace Tenon.Editors
{
    /// <summary>Small elements that the views share. Text from a project is never read as markup.</summary>
    internal static class Ui
    {
        public const string Grow = "tenon-grow";

        public static string Aligned => BaseField<bool>.alignedFieldUssClassName;

        public static T With<T>(this T parent, params VisualElement[] children)
            where T : VisualElement
        {
            Array.ForEach(children, parent.Add);
            return parent;
        }

        public static T Classed<T>(this T element, string name)
            where T : VisualElement
        {
            element.AddToClassList(name);
            return element;
        }

        public static VisualElement Row(params VisualElement[] children) => new VisualElement().Classed("tenon-row").With(children);

        /// <summary>A text for a label that Unity makes, which reads tags and, in 2022.3, escapes such as <c>\n</c>.</summary>
        public static string Plain(string text) => text.Replace("<", "<\u200B").Replace("\\", "\\\u200B");

        public static Label Text(string text) => new Label(text) { enableRichText = false, parseEscapeSequences = false };

        public static Label Text(string text, string kind) => Text(text).Classed(kind);

        public static Button Button(string text, Action press, string tooltip = "") =>
            new Button(press) { text = text, tooltip = tooltip, enableRichText = false, parseEscapeSequences = false };

        public static HelpBox Help(string text, MessageKind kind) => new HelpBox(
            Plain(text), kind == MessageKind.Error ? HelpBoxMessageType.Error : kind == MessageKind.Warning
                ? HelpBoxMessageType.Warning : HelpBoxMessageType.Info);

        /// <summary>Puts a label before any control, in line with Unity's own fields.</summary>
        public static VisualElement Labelled(string label, VisualElement control) => new Labelling(label, control).Classed(Aligned);

        public static void ShowIf(this VisualElement element, bool isShown) => element.EnableInClassList("tenon-hidden", !isShown);

        /// <summary>A foldout that tells when it is opened or closed, in whatever way.</summary>
        public static Foldout Foldout(string title, bool isOpen, Action<bool> toggled)
        {
            var foldout = new Foldout { text = title, value = isOpen };
            void Look()
            {
                if (isOpen != foldout.value)
                    toggled(isOpen = foldout.value);
            }

            // A toggle inside it sends the same event, and the arrow keys send none.
            foldout.RegisterValueChangedCallback(_ => Look());
            foldout.RegisterCallback<NavigationMoveEvent>(_ => foldout.schedule.Execute(Look), TrickleDown.TrickleDown);
            return foldout;
        }

        /// <summary>A foldout whose content is built when it is first opened.</summary>
        public static Foldout Lazy(ValueNode node, string title, Action<Foldout> fill, Action<bool>? toggled = null)
        {
            var (foldout, isFilled) = (default(Foldout)!, node.IsExpanded);
            foldout = Foldout(title, node.IsExpanded, isOpen =>
            {
                node.IsExpanded = isOpen;
                toggled?.Invoke(isOpen);
                if (isOpen && !isFilled)
                {
                    isFilled = true;
                    fill(foldout);
                }
            });
            if (isFilled)
                fill(foldout);
            return foldout;
        }

        private sealed class Labelling : BaseField<bool>
        {
            public Labelling(string label, VisualElement control)
                : base(label, control)
            {
            }
        }
    }
}
