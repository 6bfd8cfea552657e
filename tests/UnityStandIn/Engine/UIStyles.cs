namespace UnityEngine.UIElements
{
    public enum LengthUnit { Pixel = 0, Percent = 1 }

    public enum StyleKeyword { Undefined = 0, Null = 1, Auto = 2 }

    public enum FlexDirection { Column = 0, Row = 2 }

    public interface IStyle
    {
        StyleLength marginTop { get; set; }

        StyleLength marginRight { get; set; }

        StyleLength marginBottom { get; set; }

        StyleLength marginLeft { get; set; }

        StyleLength width { get; set; }

        StyleLength minWidth { get; set; }

        StyleLength height { get; set; }

        StyleLength flexBasis { get; set; }

        StyleFloat flexGrow { get; set; }

        StyleEnum<FlexDirection> flexDirection { get; set; }

        StyleColor backgroundColor { get; set; }
    }

    public partial struct Length
    {
        public Length(float value)
            : this(value, LengthUnit.Pixel)
        {
        }

        public Length(float value, LengthUnit unit) => (this.value, this.unit) = (value, unit);

        public float value { get; }

        public LengthUnit unit { get; }
    }

    public partial struct StyleLength
    {
        public StyleLength(float v) => value = new Length(v);

        public StyleLength(StyleKeyword keyword) => value = default;

        public Length value { get; set; }

        public static implicit operator StyleLength(float v) => new StyleLength(v);

        public static implicit operator StyleLength(Length v) => new StyleLength { value = v };
    }

    public partial struct StyleFloat
    {
        public static implicit operator StyleFloat(float v) => default;
    }

    public partial struct StyleEnum<T>
        where T : struct, System.IConvertible
    {
        public static implicit operator StyleEnum<T>(T v) => default;
    }

    public partial struct StyleColor
    {
        public static implicit operator StyleColor(Color v) => default;
    }

    public partial struct VisualElementStyleSheetSet
    {
        public void Add(StyleSheet styleSheet)
        {
        }
    }

    public partial class StyleSheet : ScriptableObject
    {
    }

    internal sealed partial class Style : IStyle
    {
        public StyleLength marginTop { get; set; }

        public StyleLength marginRight { get; set; }

        public StyleLength marginBottom { get; set; }

        public StyleLength marginLeft { get; set; }

        public StyleLength width { get; set; }

        public StyleLength minWidth { get; set; }

        public StyleLength height { get; set; }

        public StyleLength flexBasis { get; set; }

        public StyleFloat flexGrow { get; set; }

        public StyleEnum<FlexDirection> flexDirection { get; set; }

        public StyleColor backgroundColor { get; set; }
    }
}
