using System;
using System.Collections.Generic;
using System.Linq;
using Tenon;
using UnityEngine;

namespace Skirmish
{
    public enum Gate { North, Middle, South }

    [CreateAssetMenu(menuName = "Skirmish/Wave")]
    public sealed class Wave : ScriptableObject
    {
        [SerializeField, Required, Preview(96)] private Sprite banner = null!;
        [SerializeField, Required, Tooltip("Commands to run once the enemies stand.")] private TextAsset intro = null!;

        [SerializeField, Required, TableList]
        [ValidateInput(nameof(HasOneUnitAtEachGate), "Two units cannot come through one gate.")]
        private List<Arrival> arrivals = new();

        public Sprite Banner => banner;

        public TextAsset Intro => intro;

        public IReadOnlyList<Arrival> Arrivals => arrivals;

        /// <summary>What the player is told beforehand.</summary>
        public string Description => $"{name}: {string.Join(", ", arrivals.Select(arrival => arrival.unit.name))}";

        private bool HasOneUnitAtEachGate => arrivals.Select(arrival => arrival.gate).Distinct().Count() == arrivals.Count;

        [Serializable]
        public sealed class Arrival
        {
            public Gate gate;
            [Required, AssetsOnly] public Unit unit = null!;

            [ShowInInspector, Preview(48)] private Sprite? Portrait => unit != null ? unit.Portrait : null;
        }
    }
}
