using System;
using System.Collections.Generic;
using UnityEngine;

namespace Tenon.Samples
{
    [SerializedView]
    [CreateAssetMenu(menuName = "Tenon Samples/Weapon")]
    public class Weapon : ScriptableObject
    {
        [SerializeField] private int damage = 1;
        [SerializeField] private List<Upgrade> upgrades = new List<Upgrade>();

        public int DamageAt(int level) => level == 0 ? damage : damage + upgrades[level - 1].bonus;

        [Serializable]
        private struct Upgrade
        {
            public int bonus;
        }
    }
}
