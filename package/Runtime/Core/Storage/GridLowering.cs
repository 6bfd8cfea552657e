using System;
using System.ComponentModel;
using Tenon.Storage;

namespace Tenon.CompilerServices
{
    /// <summary>
    /// For generated code only: a multidimensional array as rows within rows, so that an override stays with its cell when a
    /// column is added. Rows that are shorter than the longest load as if filled up with defaults.
    /// </summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public abstract class GridLowering<TArray, TRow> : Lowering<TArray, TRow[]>
        where TArray : class
    {
        internal GridLowering(int dimension) => Dimension = dimension;

        /// <summary>The dimension that the rows run along, from 0.</summary>
        internal int Dimension { get; }

        /// <inheritdoc/>
        public override void Store(TArray value, ref TRow[] stored)
        {
            if (value == null)
                Rows.Resize(ref stored, 0);
            else
                Store(value, 0, ref stored);
        }

        /// <inheritdoc/>
        public override TArray Load(TRow[] stored, TArray current)
        {
            var lengths = new int[typeof(TArray).GetArrayRank()];
            Measure(stored, lengths);
            var array = (TArray)(object)Array.CreateInstance(typeof(TArray).GetElementType()!, lengths);
            Load(stored, array, 0);
            return array;
        }

        /// <summary>Stores one slice. <paramref name="slice"/> numbers it among those of its dimension.</summary>
        internal void Store(TArray array, int slice, ref TRow[] rows)
        {
            Rows.Resize(ref rows, LengthIn(array));
            for (var i = 0; i < rows.Length; i++)
                StoreRow(array, slice * rows.Length + i, ref rows[i]);
        }

        internal void Load(TRow[]? rows, TArray array, int slice)
        {
            for (var i = 0; i < rows?.Length; i++)
                LoadRow(rows[i], array, slice * LengthIn(array) + i);
        }

        internal virtual void Measure(TRow[]? rows, int[] lengths) => lengths[Dimension] = Math.Max(lengths[Dimension], rows?.Length ?? 0);

        internal abstract void StoreRow(TArray array, int position, ref TRow row);

        internal abstract void LoadRow(TRow row, TArray array, int position);

        private int LengthIn(TArray array) => ((Array)(object)array).GetLength(Dimension);
    }

    internal sealed class LastDimension<TArray, T, TStored> : GridLowering<TArray, TStored>
        where TArray : class
    {
        private readonly Lowering<T, TStored> _item;
        private readonly CellOf<TArray, T> _cell;

        public LastDimension(Lowering<T, TStored> item, CellOf<TArray, T> cell)
            : base(typeof(TArray).GetArrayRank() - 1) => (_item, _cell) = (item, cell);

        internal override void StoreRow(TArray array, int position, ref TStored row) => _item.Store(_cell(array, position), ref row);

        internal override void LoadRow(TStored row, TArray array, int position) => _cell(array, position) = _item.Load(row, default!);
    }

    internal sealed class OuterDimension<TArray, TStored> : GridLowering<TArray, Row<TStored[]>>
        where TArray : class
    {
        private readonly GridLowering<TArray, TStored> _inner;

        public OuterDimension(GridLowering<TArray, TStored> inner)
            : base(inner.Dimension - 1) => _inner = inner;

        internal override void Measure(Row<TStored[]>[]? rows, int[] lengths)
        {
            base.Measure(rows, lengths);
            for (var i = 0; i < rows?.Length; i++)
                _inner.Measure(rows[i].items, lengths);
        }

        internal override void StoreRow(TArray array, int position, ref Row<TStored[]> row) => _inner.Store(array, position, ref row.items);

        internal override void LoadRow(Row<TStored[]> row, TArray array, int position) => _inner.Load(row.items, array, position);
    }
}
