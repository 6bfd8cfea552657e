using System.Collections;
using System.Collections.Generic;
using System.Linq;
using Tenon;
using Tenon.Generated;
using UnityEngine;
using UnityEngine.SceneManagement;
using UnityEngine.UI;

namespace Skirmish
{
    /// <summary>Plays the wave that the saved game has reached, saves, and loads the scene again for the next.</summary>
    public sealed class Battle : MonoBehaviour
    {
        [SerializeField, Required, InlineEditor] private List<Wave> waves = new();
        [SerializeField, Required] private TextAsset victory = null!;
        [SerializeField, Slider(0, 2)] private float secondsBetweenTurns = 0.6f;

        [SerializeField, FoldoutGroup("Parts"), Required] private Battlefield field = null!;
        [SerializeField, FoldoutGroup("Parts"), Required] private Party party = null!;
        [SerializeField, FoldoutGroup("Parts"), Required] private Director director = null!;
        [SerializeField, FoldoutGroup("Parts"), Required] private Orders orders = null!;
        [SerializeField, FoldoutGroup("Parts"), Required] private Image nextBanner = null!;

        /// <summary>The banner's tooltip is bound to this one's description.</summary>
        public Wave NextWave => WaveAfter(party.WavesWon + 1);

        /// <summary>The captain's <c>died</c> event calls this too.</summary>
        public void Restart() => SceneManager.LoadScene(Scenes.Battle);

        private Wave WaveAfter(uint wins) => waves[(int)(wins % waves.Count)];

        private IEnumerator Start()
        {
            Deploy(WaveAfter(party.WavesWon));
            var encounter = new Encounter(field.Board);
            yield return Pause();
            while (!encounter.IsOver)
            {
                var unit = field.UnitOf(encounter.BeginTurn());
                unit.Highlight(true);
                if (unit.Fighter.Team == Team.Heroes)
                    yield return orders.Take(encounter, unit);
                else
                    encounter.UseFirstAbility();
                encounter.EndTurn();
                yield return Pause();
                unit.Highlight(false);
            }

            if (field.Board.Living.Any(fighter => fighter.Team == Team.Heroes))
            {
                director.Play(victory);
                yield return Pause();
                yield return director.Narrate(party.Win(field.Units.Where(unit => !unit.Fighter.IsAlive)));
            }

            Restart();
        }

        private void Deploy(Wave wave)
        {
            foreach (var hero in AliasScope.Global.All<Unit>(Aliases.Heroes))
            {
                field.Add(hero);
                party.ApplyPerks(hero.Fighter);
            }

            foreach (var arrival in wave.Arrivals)
                field.Spawn(arrival.unit, arrival.gate);
            nextBanner.sprite = NextWave.Banner;
            director.Play(wave.Intro);
        }

        /// <summary>Gives animations and triggers their time, and waits for any script that is playing.</summary>
        private IEnumerator Pause()
        {
            yield return new WaitForSeconds(secondsBetweenTurns);
            while (director.IsPlaying)
                yield return null;
        }
    }
}
