using System;
using System.Collections.Generic;
using System.Linq;

namespace Skirmish
{
    /// <summary>Who stands where. A cell holds one living fighter.</summary>
    public sealed class Board
    {
        private static readonly (int Columns, int Rows)[] Directions = { (1, 0), (-1, 0), (0, 1), (0, -1) };

        private readonly List<Fighter> fighters = new();
        private readonly int columns, rows;

        public Board(int columns, int rows) => (this.columns, this.rows) = (columns, rows);

        public IEnumerable<Fighter> Living => fighters.Where(fighter => fighter.IsAlive);

        public void Add(Fighter fighter, Cell cell)
        {
            if (!IsFree(cell))
                throw new ArgumentException($"{fighter.Name} cannot stand on {cell}, which is taken or off the board.", nameof(cell));
            fighters.Add(fighter);
            fighter.Cell = cell;
        }

        /// <summary>Takes up to so many steps, each to a free cell that is nearer to <paramref name="goal"/>.</summary>
        public void MoveTowards(Fighter fighter, Cell goal, int steps) => Walk(fighter, steps, cell => cell.DistanceTo(goal));

        /// <summary>Takes up to so many steps, each to a free cell that is further from <paramref name="threat"/>.</summary>
        public void MoveAway(Fighter fighter, Cell threat, int steps) => Walk(fighter, steps, cell => -cell.DistanceTo(threat));

        private void Walk(Fighter fighter, int steps, Func<Cell, int> cost)
        {
            for (var step = 0; step < steps && fighter.IsAlive; step++)
            {
                var from = fighter.Cell;
                fighter.Cell = Directions.Select(direction => new Cell(from.Column + direction.Columns, from.Row + direction.Rows))
                    .Where(cell => IsFree(cell) && cost(cell) < cost(from))
                    .DefaultIfEmpty(from)
                    .First();
            }
        }

        private bool IsFree(Cell cell) => cell.Column >= 0 && cell.Column < columns && cell.Row >= 0 && cell.Row < rows
            && Living.All(fighter => fighter.Cell.DistanceTo(cell) > 0);
    }
}
