using Tenon.Generated;
using UnityEngine;
using UnityEngine.SceneManagement;

namespace Skirmish
{
    public class Battle : MonoBehaviour
    {
        [SerializeField] private Unit[] units;

        private int turn;

        public void Restart() => SceneManager.LoadScene(Scenes.Battle);

        private void Update()
        {
            if (!Input.GetButtonDown(InputAxes.Submit))
                return;
            var attacker = units[turn++ % units.Length];
            attacker.Attack(System.Array.Find(units, unit => unit.IsEnemy != attacker.IsEnemy));
        }
    }
}
