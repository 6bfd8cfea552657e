using System;
using System.ComponentModel;
using UnityEngine;
using Object = UnityEngine.Object;

// Unity writes these into scenes, so their field names are a file format. See docs/stored-fields.md.
#pragma warning disable CS1591, CA1051

namespace Tenon.CompilerServices
{
    /// <summary>For generated code only: a value of an interface or abstract class, which is a plain object or one of Unity's.</summary>
    [Serializable, EditorBrowsable(EditorBrowsableState.Never)]
    public struct Any<T>
        where T : class
    {
        [SerializeReference] public T? value;
        public Object? target;
    }

    /// <summary>For generated code only: what a <see cref="StableReference{T}"/> stores.</summary>
    [Serializable, EditorBrowsable(EditorBrowsableState.Never)]
    public abstract class StableBox
    {
        private protected StableBox()
        {
        }

        internal abstract object? Content { get; set; }
    }

    /// <summary>For generated code only: the base of a wrapper, whose name comes from the id of <typeparamref name="T"/>.</summary>
    [Serializable, EditorBrowsable(EditorBrowsableState.Never)]
    public abstract class StableBox<T> : StableBox
    {
        public T value = default!;

        internal sealed override object? Content
        {
            get => value;
            set => this.value = (T)value!;
        }
    }
}
