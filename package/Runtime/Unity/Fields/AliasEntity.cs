using System;
using System.Collections.Generic;
using Tenon.Aliasing;
using UnityEngine;
using Object = UnityEngine.Object;

namespace Tenon
{
    /// <summary>
    /// On a spawn marker, hands aliases to what is spawned there: those listed here, and those whose table lists the marker. On any
    /// other object, puts the object itself into its aliases while it is enabled.
    /// </summary>
    [DefaultExecutionOrder(-9999), DisallowMultipleComponent]
    public sealed class AliasEntity : MonoBehaviour
    {
        [Tooltip("A marker is in no alias itself. What is spawned from it is.")]
        [SerializeField] internal bool isSpawnMarker = true;

        [Tooltip("The scope of the table that defines the aliases. Leave it empty for global ones.")]
        [SerializeField] internal string scope = "";

        [SerializeField] internal List<AliasId> aliases = new List<AliasId>();

        private Roster? _roster;

        /// <summary>
        /// Gives a new object the aliases of the marker that it was spawned from: <c>HandOver(marker, Instantiate(prefab))</c>. A
        /// marker with no entity has none, so a spawner need not ask.
        /// </summary>
        /// <param name="marker">The marker's GameObject, or any of its components.</param>
        /// <param name="spawned">The new GameObject, or any of its components.</param>
        /// <returns><paramref name="spawned"/>.</returns>
        /// <exception cref="ArgumentNullException">Either is null or destroyed.</exception>
        public static T HandOver<T>(Object marker, T spawned)
            where T : Object
        {
            if (marker == null || spawned == null)
                throw new ArgumentNullException(marker == null ? nameof(marker) : nameof(spawned));
            UnityAliases.Install();
            if (AliasScope.WholeOf(marker) is GameObject place && MarkerOn(place) is { } entity)
            {
                // This roster is never unloaded, since what was spawned may outlive its marker.
                entity.NewRoster().Join(entity.aliases, AliasScope.WholeOf(spawned));
                AliasTable.HandOver(place, AliasScope.WholeOf(spawned));
            }

            return spawned;
        }

        internal static AliasEntity? MarkerOn(GameObject place) =>
            place.TryGetComponent(typeof(AliasEntity), out var found) && found is AliasEntity { isSpawnMarker: true } entity ? entity
                : null;

        internal void OnEnable()
        {
            UnityAliases.Install();
            if (!isSpawnMarker)
                (_roster = NewRoster()).Join(aliases, gameObject);
        }

        internal void OnDisable() => _roster?.Unload();

        private Roster NewRoster() => new Roster(AliasScope.Named(scope), UnityAliases.ReporterOf(this));
    }
}
