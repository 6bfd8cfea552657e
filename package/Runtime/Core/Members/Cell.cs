using System;
using Tenon.Serialization;

namespace Tenon.Linking
{
    /// <summary>Holds one argument of a call in its own type.</summary>
    internal abstract class Cell
    {
        public abstract Type Type { get; }

        public abstract object? Boxed { get; set; }

        /// <summary>A cell of that type, or of <c>object</c> where an AOT runtime has no code for it.</summary>
        public static Cell Of(Type type, object? value)
        {
            Cell cell;
            try
            {
                cell = (Cell)Activator.CreateInstance(typeof(Cell<>).MakeGenericType(type))!;
            }
            catch (Exception error) when (Instantiations.IsMissingCode(error))
            {
                cell = new Cell<object>();
            }

            if (value != null)
                cell.Boxed = value;
            return cell;
        }

        /// <summary>What sets a field or property to the cell's value.</summary>
        public abstract Action Feed(Binding binding);
    }

    internal sealed class Cell<T> : Cell
    {
        public T Value { get; set; } = default!;

        public override Type Type => typeof(T);

        public override object? Boxed { get => Value; set => Value = (T)value!; }

        public override Action Feed(Binding binding)
        {
            var set = binding.Setter<T>();
            return () => set(Value);
        }
    }
}
