using System;
using System.Collections.Generic;
using Tenon;
using UnityEngine;

namespace Skirmish
{
    /// <summary>The board as it is drawn. Units and gates are its children, and stand on the cell that they are dragged to.</summary>
    [TenonSerializable]
    public sealed partial class Battlefield : MonoBehaviour
    {
        [SerializeField, MinValue(1)] private int columns = 7;
        [SerializeField, MinValue(1)] private int rows = 3;
        [SerializeField, MinValue(1)] private float cellSize = 128;

        [Serialize, Required, Tooltip("The spawn marker of each gate.")]
        private Dictionary<Gate, RectTransform> gates = new();

        private readonly List<Unit> units = new();

        public event Action<Unit>? Picked;

        public Board Board { get; private set; } = null!;

        /// <summary>All that have stood here, the fallen included.</summary>
        public IReadOnlyList<Unit> Units => units;

        public Unit UnitOf(Fighter fighter) => units.Find(unit => unit.Fighter == fighter)!;

        public void Add(Unit unit) => Add(unit, (RectTransform)unit.transform);

        public void Spawn(Unit prefab, Gate gate)
        {
            // The unit gets the marker's aliases, so scripts can speak of "Enemies" and "Leader" before either exists.
            var unit = AliasEntity.HandOver(gates[gate], Instantiate(prefab, transform));
            unit.name = prefab.name;
            Add(unit, gates[gate]);
        }

        private void Add(Unit unit, RectTransform place)
        {
            Board.Add(unit.Enlist(), new Cell((int)(place.anchoredPosition.x / cellSize), (int)(place.anchoredPosition.y / cellSize)));
            unit.Picked += picked => Picked?.Invoke(picked);
            units.Add(unit);
        }

        private void Awake() => Board = new Board(columns, rows);

        private void LateUpdate()
        {
            foreach (var unit in units)
            {
                var (rect, cell) = ((RectTransform)unit.transform, unit.Fighter.Cell);
                rect.anchoredPosition = new Vector2((cell.Column + 0.5f) * cellSize, (cell.Row + 0.5f) * cellSize);
            }
        }
    }
}
