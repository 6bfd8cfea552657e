using System;

namespace Skirmish
{
    /// <summary>A square of the board, counted from the bottom left.</summary>
    public readonly struct Cell
    {
        public Cell(int column, int row) => (Column, Row) = (column, row);

        public int Column { get; }

        public int Row { get; }

        /// <summary>The number of steps, none of them diagonal.</summary>
        public int DistanceTo(Cell other) => Math.Abs(Column - other.Column) + Math.Abs(Row - other.Row);

        public override string ToString() => $"({Column}, {Row})";
    }
}
