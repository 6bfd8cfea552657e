using UnityEngine;
using UnityEngine.SceneManagement;

namespace Skirmish
{
    public class Battle : MonoBehaviour
    {
        [SerializeField] private Unit[] units;

        private int turn;

        public void Restart() => SceneManager.LoadScene("Battle");

        private void Update()
        {
            if (!Input.GetButtonDown("Submit"))
                return;
            var attacker = units[turn++ % units.Length];
            attacker.Attack(System.Array.Find(units, unit => unit.IsEnemy != attacker.IsEnemy));
        }
    }
}
