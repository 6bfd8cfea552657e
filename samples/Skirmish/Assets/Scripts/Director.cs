using System.Collections;
using Tenon;
using UnityEngine;
using UnityEngine.UI;

namespace Skirmish
{
    /// <summary>
    /// Plays the text files in Assets/Cutscenes, whose words are the <c>[Command]</c> methods below and the scene's aliases.
    /// ProjectSettings/Tenon.json names the files, so <c>tenon check</c> reads them too.
    /// </summary>
    public sealed class Director : MonoBehaviour
    {
        [SerializeField, Required] private Text caption = null!;
        [SerializeField, Slider(0, 5)] private float secondsPerLine = 2;

        public bool IsPlaying { get; private set; }

        /// <summary>Plays a script as soon as no other is playing.</summary>
        public void Play(TextAsset script) => StartCoroutine(Run(script));

        [Command]
        public IEnumerator Narrate(string line)
        {
            caption.text = line;
            yield return new WaitForSeconds(secondsPerLine);
            caption.text = "";
        }

        [Command]
        private IEnumerator Say(Unit speaker, string line) => Narrate($"{speaker.name}: {line}");

        [Command]
        private static IEnumerator Highlight(Unit[] units, float seconds = 1)
        {
            foreach (var unit in units)
                unit.Highlight(true);
            yield return new WaitForSeconds(seconds);
            foreach (var unit in units)
                unit.Highlight(false);
        }

        [Command]
        private static void Ignite(Unit[] units, int damage, int turns)
        {
            foreach (var unit in units)
                unit.Fighter.Ignite(damage, turns);
        }

        private IEnumerator Run(TextAsset script)
        {
            while (IsPlaying)
                yield return null;
            IsPlaying = true;
            try
            {
                // Stepped by hand, so that a line that fails passes through the finally and the battle goes on.
                for (var lines = new CommandRunner().Add(this).Run(script.text, script.name); lines.MoveNext();)
                    yield return lines.Current;
            }
            finally
            {
                IsPlaying = false;
            }
        }
    }
}
