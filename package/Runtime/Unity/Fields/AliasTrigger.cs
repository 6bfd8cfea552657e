using System.Collections.Generic;
using System.Diagnostics.CodeAnalysis;
using Tenon.Aliasing;
using UnityEngine;
using UnityEngine.Events;

namespace Tenon
{
    /// <summary>Raises an event when all of its conditions hold: as soon as they do, or when it is asked to.</summary>
    [SuppressMessage("Naming", "CA1708", Justification = "The fields are not public, and their names are what files store.")]
    public sealed class AliasTrigger : MonoBehaviour
    {
        [Tooltip("Where the conditions look aliases up. Leave it empty for global ones.")]
        [SerializeField] internal string scope = "";

        [Tooltip("Fires when the conditions begin to hold. Otherwise they only gate calls of Fire.")]
        [SerializeField] internal bool firesByItself = true;

        [SerializeField] internal bool firesOnce = true;

        [SerializeReference] internal List<AliasCondition?> conditions = new List<AliasCondition?>();

        [SerializeField] internal UnityEvent fired = new UnityEvent();

        private TriggerGate? _gate;

        /// <summary>What must all hold. One that is missing or throws does not, and is logged once.</summary>
        public IList<AliasCondition?> Conditions => conditions;

        /// <summary>Raised when it fires.</summary>
        public UnityEvent Fired => fired;

        /// <summary>Whether it has fired since it was created or rearmed.</summary>
        public bool HasFired => Gate.HasFired;

        private TriggerGate Gate => _gate ??= new TriggerGate(UnityAliases.ReporterOf(this));

        /// <summary>Fires if it is active and enabled and the conditions hold. Call it from a collider, a button or a dialogue.</summary>
        public void Fire()
        {
            if (enabled && gameObject.activeInHierarchy)
                Fire(isPolled: false);
        }

        /// <summary>Lets a trigger that fires once do so again.</summary>
        public void Rearm() => Gate.Rearm();

        internal void Update()
        {
            if (firesByItself)
                Fire(isPolled: true);
        }

        private void Fire(bool isPolled)
        {
            if (Gate.Passes(conditions, AliasScope.Named(scope), firesOnce, isPolled))
                fired.Invoke();
        }
    }
}
