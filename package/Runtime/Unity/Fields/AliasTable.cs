using System;
using System.Collections.Generic;
using System.Diagnostics.CodeAnalysis;
using System.Linq;
using Tenon.Aliasing;
using UnityEngine;

namespace Tenon
{
    /// <summary>
    /// Names groups of a scene's objects while it is enabled. It loads before other scripts wake. A bad entry is logged, and the rest
    /// still load.
    /// </summary>
    [DefaultExecutionOrder(-10000)]
    [SuppressMessage("Naming", "CA1708", Justification = "The fields are not public, and their names are what files store.")]
    public sealed class AliasTable : MonoBehaviour
    {
        private static readonly List<AliasTable> Loaded = new List<AliasTable>();

        [Tooltip("Leave it empty for names that everything sees. Tables with one scope, such as a quest's name, share their aliases.")]
        [SerializeField] internal string scope = "";

        [SerializeField] internal List<Entry> aliases = new List<Entry>();

        private Roster? _roster;

        /// <summary>Where its aliases are looked up.</summary>
        public AliasScope Scope => AliasScope.Named(scope);

        internal static void HandOver(GameObject marker, object spawned)
        {
            foreach (var table in Loaded.ToArray())
                table._roster?.HandOver(marker, spawned);
        }

        internal void OnEnable()
        {
            UnityAliases.Install();
            Loaded.Add(this);
            _roster = new Roster(Scope, UnityAliases.ReporterOf(this));
            _roster.Load(aliases.Select(entry => ((string?)entry.name, (IReadOnlyList<object?>)entry.objects)).ToArray(),
                member => AliasEntity.MarkerOn((GameObject)member) != null);
        }

        internal void OnDisable()
        {
            // Destroyed objects equal each other.
            Loaded.RemoveAll(table => ReferenceEquals(table, this));
            _roster?.Unload();
        }

        internal void LateUpdate()
        {
            if (ReferenceEquals(Loaded[0], this))
                AliasScope.RemoveAllDestroyed();
        }

        [Serializable]
        internal sealed class Entry
        {
            public string name = "";

            [Tooltip("A spawn marker, which has an Alias Entity, stands for what is spawned from it.")]
            public List<GameObject> objects = new List<GameObject>();
        }
    }
}
