using System;
using System.Collections;
using System.Collections.Generic;
using System.Globalization;

namespace UnityEngine.UIElements
{
    public enum HelpBoxMessageType { None = 0, Info = 1, Warning = 2, Error = 3 }

    public enum CollectionVirtualizationMethod { FixedHeight = 0, DynamicHeight = 1 }

    public enum SelectionType { None = 0, Single = 1 }

    public enum ListViewReorderMode { Simple = 0, Animated = 1 }

    public enum AlternatingRowBackground { None = 0, ContentOnly = 1 }

    public interface INotifyValueChanged<T>
    {
        T value { get; set; }

        void SetValueWithoutNotify(T newValue);
    }

    public static partial class INotifyValueChangedExtensions
    {
        public static bool RegisterValueChangedCallback<T>(this INotifyValueChanged<T> control, EventCallback<ChangeEvent<T>> callback)
        {
            ((VisualElement)control).RegisterCallback(callback);
            return true;
        }

        internal static void Change<T>(this INotifyValueChanged<T> control, T value)
        {
            control.SetValueWithoutNotify(value);
            ((VisualElement)control).Send(new ChangeEvent<T> { newValue = value });
        }
    }

    public partial class ScrollView : VisualElement
    {
    }

    public partial class TextElement : VisualElement
    {
        public string text { get; set; }

        public bool enableRichText { get; set; } = true;

        public bool parseEscapeSequences { get; set; } = true;
    }

    public partial class Label : TextElement
    {
        public Label()
        {
        }

        public Label(string text) => this.text = text;
    }

    public partial class Button : TextElement
    {
        public Button(Action clickEvent) => Click = clickEvent;

        internal Action Click { get; }
    }

    public partial class HelpBox : VisualElement
    {
        public HelpBox(string text, HelpBoxMessageType messageType) => this.text = text;

        public string text { get; set; }
    }

    public partial class Image : VisualElement
    {
        public Texture image { get; set; }
    }

    public partial class ProgressBar : VisualElement
    {
        public float lowValue { get; set; }

        public float highValue { get; set; }

        public float value { get; set; }

        public string title { get; set; }
    }

    public partial class Foldout : VisualElement, INotifyValueChanged<bool>
    {
        private bool _value = true;

        public string text { get; set; }

        public bool value { get => _value; set => this.Change(value); }

        public void SetValueWithoutNotify(bool newValue) => _value = newValue;
    }

    public abstract partial class BaseField<TValueType> : VisualElement, INotifyValueChanged<TValueType>
    {
        public static readonly string alignedFieldUssClassName = "unity-base-field__aligned";
        public static readonly string labelUssClassName = "unity-base-field__label";

        private TValueType _value;

        protected BaseField(string label, VisualElement visualInput)
        {
            var text = new Label(this.label = label);
            text.AddToClassList(labelUssClassName);
            if (!string.IsNullOrEmpty(label))
                Add(text);
            if (visualInput != null)
                Add(visualInput);
        }

        public string label { get; }

        public bool showMixedValue { get; set; }

        public TValueType value { get => _value; set => this.Change(value); }

        public void SetValueWithoutNotify(TValueType newValue) => _value = newValue;

        /// <summary>As a slider does with its value when a limit is set.</summary>
        internal float Limit(float limit, TValueType clamped)
        {
            if (showMixedValue || !Equals(clamped, _value))
                value = clamped;
            return limit;
        }
    }

    public abstract partial class TextInputBaseField<TValueType> : BaseField<TValueType>
    {
        internal TextInputBaseField(string label)
            : base(label, null)
        {
        }

        public bool isDelayed { get; set; }

        protected abstract string ValueToString(TValueType value);

        protected abstract TValueType StringToValue(string str);
    }

    public partial class TextField : TextInputBaseField<string>
    {
        public TextField()
            : this(null)
        {
        }

        public TextField(string label)
            : base(label)
        {
        }

        public bool multiline { get; set; }

        public bool isReadOnly { get; set; }

        protected override string ValueToString(string value) => value;

        protected override string StringToValue(string str) => str;
    }

    public partial class LongField : TextInputBaseField<long>
    {
        public LongField(string label, int maxLength = 1000)
            : base(label)
        {
        }

        protected override string ValueToString(long value) => value.ToString(CultureInfo.InvariantCulture);

        protected override long StringToValue(string str) => long.Parse(str, CultureInfo.InvariantCulture);
    }

    public partial class DoubleField : TextInputBaseField<double>
    {
        public DoubleField(string label, int maxLength = 1000)
            : base(label)
        {
        }

        protected override string ValueToString(double value) => value.ToString(CultureInfo.InvariantCulture);

        protected override double StringToValue(string str) => double.Parse(str, CultureInfo.InvariantCulture);
    }

    public partial class Toggle : BaseField<bool>
    {
        public Toggle(string label)
            : base(label, null)
        {
        }
    }

    public partial class Slider : BaseField<float>
    {
        private float _low, _high = 10;

        public Slider()
            : base(null, null)
        {
        }

        public float lowValue { get => _low; set => _low = Limit(value, Math.Max(this.value, value)); }

        public float highValue { get => _high; set => _high = Limit(value, Math.Min(this.value, value)); }
    }

    public partial class MinMaxSlider : BaseField<Vector2>
    {
        private float _low = float.MinValue, _high = float.MaxValue;

        public MinMaxSlider()
            : base(null, null)
        {
        }

        public float lowLimit { get => _low; set => _low = Limit(value, new Vector2(Math.Max(this.value.x, value), this.value.y)); }

        public float highLimit { get => _high; set => _high = Limit(value, new Vector2(this.value.x, Math.Min(this.value.y, value))); }
    }

    public partial class DropdownField : BaseField<string>
    {
        public DropdownField(string label)
            : base(label, null)
        {
        }

        public List<string> choices { get; set; }
    }

    /// <summary>It has twenty rows in sight.</summary>
    public partial class ListView : VisualElement
    {
        private int _first;

        public event Action<int, int> itemIndexChanged;

        public event Action<IEnumerable<object>> selectionChanged;

        public IList itemsSource { get; set; }

        public Func<VisualElement> makeItem { get; set; }

        public Action<VisualElement, int> bindItem { get; set; }

        public Action<VisualElement, int> unbindItem { get; set; }

        public CollectionVirtualizationMethod virtualizationMethod { get; set; }

        public SelectionType selectionType { get; set; }

        public ListViewReorderMode reorderMode { get; set; }

        public AlternatingRowBackground showAlternatingRowBackgrounds { get; set; }

        public bool showBorder { get; set; }

        public bool reorderable { get; set; }

        public void Rebuild()
        {
            foreach (var row in Children())
                unbindItem?.Invoke(row, -1);
            Clear();
            for (var i = _first; i < Math.Min(_first + 20, itemsSource.Count); i++)
            {
                var row = makeItem();
                Add(row);
                bindItem(row, i);
            }
        }

        internal void ScrollTo(int first)
        {
            _first = first;
            Rebuild();
        }

        internal void Drag(int from, int to) => itemIndexChanged(from, to);

        internal void Select(int index) => selectionChanged(new[] { itemsSource[index] });
    }
}
