using System;
using System.Collections.Generic;

namespace UnityEngine.UIElements
{
    public delegate void EventCallback<in TEventType>(TEventType evt);

    public interface INotifyValueChanged<T>
    {
        T value { get; set; }
    }

    public static class INotifyValueChangedExtensions
    {
        public static bool RegisterValueChangedCallback<T>(this INotifyValueChanged<T> control, EventCallback<ChangeEvent<T>> callback)
        {
            ((BaseField<T>)control).Changed += callback;
            return true;
        }
    }

    public class ChangeEvent<T>
    {
    }

    public class VisualElement
    {
        private readonly List<VisualElement> _children = new List<VisualElement>();

        public string name { get; set; }

        public void Add(VisualElement child) => _children.Add(child);

        public void Clear() => _children.Clear();

        public IEnumerable<VisualElement> Children() => _children;
    }

    public class ScrollView : VisualElement
    {
    }

    public class TextElement : VisualElement
    {
        public string text { get; set; }

        public bool enableRichText { get; set; } = true;
    }

    public class Label : TextElement
    {
        public Label()
        {
        }

        public Label(string text) => this.text = text;
    }

    public class Button : TextElement
    {
        public Button(Action clickEvent) => Click = clickEvent;

        internal Action Click { get; }
    }

    public abstract class BaseField<TValueType> : VisualElement, INotifyValueChanged<TValueType>
    {
        private TValueType _value;

        internal event EventCallback<ChangeEvent<TValueType>> Changed;

        public TValueType value
        {
            get => _value;
            set
            {
                _value = value;
                Changed?.Invoke(new ChangeEvent<TValueType>());
            }
        }
    }

    public class TextField : BaseField<string>
    {
        public bool multiline { get; set; }
    }

    public class DropdownField : BaseField<string>
    {
        public DropdownField(string label)
        {
        }

        public List<string> choices { get; set; }
    }
}
