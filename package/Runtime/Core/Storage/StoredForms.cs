using System;
using System.ComponentModel;

// Unity writes these structs into scenes, so their field names are a file format. See docs/stored-fields.md.
#pragma warning disable CS1591, CA1051, CA1716

namespace Tenon.CompilerServices
{
    /// <summary>For generated code only: a row of a dictionary, or a <c>KeyValuePair</c>.</summary>
    [Serializable, EditorBrowsable(EditorBrowsableState.Never)]
    public struct Entry<TKey, TValue>
    {
        public TKey key;
        public TValue value;
    }

    /// <summary>For generated code only: a list inside a list.</summary>
    [Serializable, EditorBrowsable(EditorBrowsableState.Never)]
    public struct Row<TList>
    {
        public TList items;
    }

    /// <summary>For generated code only: a nullable.</summary>
    [Serializable, EditorBrowsable(EditorBrowsableState.Never)]
    public struct Optional<T>
    {
        public bool hasValue;
        public T value;
    }

    /// <summary>For generated code only: a tuple.</summary>
    [Serializable, EditorBrowsable(EditorBrowsableState.Never)]
    public struct Items<T1>
    {
        public T1 item1;
    }

    /// <inheritdoc cref="Items{T1}"/>
    [Serializable, EditorBrowsable(EditorBrowsableState.Never)]
    public struct Items<T1, T2>
    {
        public T1 item1;
        public T2 item2;
    }

    /// <inheritdoc cref="Items{T1}"/>
    [Serializable, EditorBrowsable(EditorBrowsableState.Never)]
    public struct Items<T1, T2, T3>
    {
        public T1 item1;
        public T2 item2;
        public T3 item3;
    }

    /// <inheritdoc cref="Items{T1}"/>
    [Serializable, EditorBrowsable(EditorBrowsableState.Never)]
    public struct Items<T1, T2, T3, T4>
    {
        public T1 item1;
        public T2 item2;
        public T3 item3;
        public T4 item4;
    }

    /// <inheritdoc cref="Items{T1}"/>
    [Serializable, EditorBrowsable(EditorBrowsableState.Never)]
    public struct Items<T1, T2, T3, T4, T5>
    {
        public T1 item1;
        public T2 item2;
        public T3 item3;
        public T4 item4;
        public T5 item5;
    }

    /// <inheritdoc cref="Items{T1}"/>
    [Serializable, EditorBrowsable(EditorBrowsableState.Never)]
    public struct Items<T1, T2, T3, T4, T5, T6>
    {
        public T1 item1;
        public T2 item2;
        public T3 item3;
        public T4 item4;
        public T5 item5;
        public T6 item6;
    }

    /// <inheritdoc cref="Items{T1}"/>
    [Serializable, EditorBrowsable(EditorBrowsableState.Never)]
    public struct Items<T1, T2, T3, T4, T5, T6, T7>
    {
        public T1 item1;
        public T2 item2;
        public T3 item3;
        public T4 item4;
        public T5 item5;
        public T6 item6;
        public T7 item7;
    }

    /// <inheritdoc cref="Items{T1}"/>
    [Serializable, EditorBrowsable(EditorBrowsableState.Never)]
    public struct Items<T1, T2, T3, T4, T5, T6, T7, T8>
    {
        public T1 item1;
        public T2 item2;
        public T3 item3;
        public T4 item4;
        public T5 item5;
        public T6 item6;
        public T7 item7;
        public T8 item8;
    }
}
