using System;
using System.Collections.Generic;
using System.Linq;
using Tenon;

namespace Skirmish
{
    /// <summary>All that outlasts a battle.</summary>
    [TenonSerializable]
    public sealed partial class SaveGame
    {
        public uint wavesWon;

        /// <summary>Counts by item id, which stays when an item is renamed.</summary>
        public Dictionary<string, int> bag = new();

        public List<Perk> perks = new();

        public void Give(string itemId) => bag[itemId] = bag.GetValueOrDefault(itemId) + 1;

        public bool TryTake(string itemId)
        {
            if (bag.GetValueOrDefault(itemId) <= 0)
                return false;
            if (--bag[itemId] == 0)
                bag.Remove(itemId);
            return true;
        }

        /// <summary>Adds a perk that the heroes lack, from the game or from a mod. Null once they have them all.</summary>
        public Perk? LearnPerk()
        {
            var type = Subtypes.Of<Perk>().Except(perks.Select(perk => perk.GetType())).FirstOrDefault();
            if (type == null)
                return null;
            perks.Add((Perk)Activator.CreateInstance(type)!);
            return perks[^1];
        }
    }
}
