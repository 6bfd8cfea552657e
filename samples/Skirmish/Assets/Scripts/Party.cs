using System.Collections.Generic;
using System.IO;
using System.Linq;
using Tenon;
using Tenon.Generated;
using UnityEngine;
using UnityEngine.UI;

namespace Skirmish
{
    /// <summary>Keeps the saved game: what the heroes have won, carry and know.</summary>
    public sealed class Party : MonoBehaviour
    {
        [SerializeField, Required] private string fileName = "skirmish.json";
        [SerializeField, Required, Tooltip("Shows what went wrong in loading.")] private Text notice = null!;

        private readonly System.Random dice = new();
        private SaveGame game = new();

        public uint WavesWon => game.wavesWon;

        /// <summary>The bag's tooltip is bound to this.</summary>
        public string Belongings => string.Join("\n", Items.Collection.Where(item => game.bag.ContainsKey(item.Id))
            .Select(item => $"{game.bag[item.Id]} x {item.name}, worth {item.Price} each")
            .DefaultIfEmpty("The bag is empty.")
            .Concat(game.perks.Select(perk => perk.Description)));

        private string FilePath => Path.Combine(Application.persistentDataPath, fileName);

        public void ApplyPerks(Fighter hero) => game.perks.ForEach(perk => perk.Apply(hero));

        public bool TryTake(Item item) => game.TryTake(item.Id);

        /// <summary>Loots the fallen, learns a perk and saves. Returns a line that tells what was gained.</summary>
        public string Win(IEnumerable<Unit> fallen)
        {
            var drops = fallen.Where(unit => unit.Loot != null).SelectMany(unit => unit.Loot!.Roll(dice)).ToList();
            drops.ForEach(item => game.Give(item.Id));
            var perk = game.LearnPerk();
            game.wavesWon++;
            new SaveSlot(FilePath).Save(game);
            return $"Found {string.Join(", ", drops.Select(item => item.name).DefaultIfEmpty("nothing"))}. {perk?.Description}";
        }

        [Button(Mode = ButtonMode.EditMode)]
        private void DeleteSavedGame()
        {
            File.Delete(FilePath);
            File.Delete(SaveFile.PreviousPath(FilePath));
        }

        private void Awake() =>
            game = new SaveSlot(FilePath).Load(line => notice.text += line + "\n") ?? new SaveGame { bag = { [Items.Potion.Id] = 1 } };
    }
}
