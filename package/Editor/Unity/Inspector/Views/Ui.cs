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

        public static Label Text(string text, string kind) => new Label(text) { enableRichText = false }.Classed(kind);

        public static Button Button(string text, Action press, string tooltip = "") =>
            new Button(press) { text = text, tooltip = tooltip, enableRichText = false };

        public static HelpBox Help(string text, MessageKind kind) => new HelpBox(
            text.Replace("<", "<\u200B"), kind == MessageKind.Error ? HelpBoxMessageType.Error : kind == MessageKind.Warning
                ? HelpBoxMessageType.Warning : HelpBoxMessageType.Info);

        /// <summary>Puts a label before any control, in line with Unity's own fields.</summary>
        public static VisualElement Labelled(string label, VisualElement control) => new Labelling(label, control).Classed(Aligned);

        public static void ShowIf(this VisualElement element, bool isShown) => element.EnableInClassList("tenon-hidden", !isShown);

        /// <summary>A foldout whose content is built when it is first opened.</summary>
        public static Foldout Lazy(ValueNode node, string title, Action<Foldout> fill)
        {
            var (foldout, isFilled) = (new Foldout { text = title, value = false }, false);
            void Open(bool isOpen)
            {
                node.IsExpanded = isOpen;
                foldout.SetValueWithoutNotify(isOpen);
                if (isOpen && !isFilled)
                {
                    isFilled = true;
                    fill(foldout);
                }
            }

            // A toggle inside it sends the same event.
            foldout.RegisterValueChangedCallback(change => Open(change.target == foldout ? change.newValue : foldout.value));
            Open(node.IsExpanded);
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
