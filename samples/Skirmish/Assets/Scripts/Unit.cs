using Tenon.Generated;
using UnityEngine;
using UnityEngine.Events;

namespace Skirmish
{
    public class Unit : MonoBehaviour
    {
        [SerializeField] private int health = 10;
        [SerializeField] private Ability ability;
        [SerializeField] private Animator animator;
        [SerializeField] private UnityEvent died;

        public bool IsEnemy => CompareTag(Tags.Enemy);

        public void Attack(Unit target)
        {
            new UnitAnimator(animator).FireAttack();
            ability.Use(this, target);
        }

        public void ChangeHealth(int amount)
        {
            health += amount;
            if (health <= 0)
                died.Invoke();
        }
    }
}
