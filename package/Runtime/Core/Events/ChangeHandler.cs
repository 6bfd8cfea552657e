namespace Tenon
{
    /// <summary>Hears of a change to a field that has an <see cref="ObservableAttribute"/>.</summary>
    /// <param name="value">What the field was changed to.</param>
    /// <param name="previous">What it held before. A list or class that an inspector edits in place is given as both.</param>
    public delegate void ChangeHandler<T>(T value, T previous);
}
