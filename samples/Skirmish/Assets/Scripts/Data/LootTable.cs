using System.Collections.Generic;
using System.Linq;
using Tenon;
using UnityEngine;

namespace Skirmish
{
    [CreateAssetMenu(menuName = "Skirmish/Loot Table"), TenonSerializable]
    public sealed partial class LootTable : ScriptableObject
    {
        [Serialize, Slider(0, 1), Tooltip("Each item is rolled for on its own.")]
        private Dictionary<Item, float> chances = new();

        public List<Item> Roll(System.Random dice) =>
            chances.Where(chance => dice.NextDouble() < chance.Value).Select(chance => chance.Key).ToList();
    }
}
