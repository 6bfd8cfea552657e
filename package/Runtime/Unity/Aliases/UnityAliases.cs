using System;
using UnityEngine;

namespace Tenon.Aliasing
{
    /// <summary>Tells aliases about GameObjects and their components.</summary>
    internal sealed class UnityAliases : AliasEngine
    {
        /// <summary>Where domain reload is off, static fields outlive a play session.</summary>
        [RuntimeInitializeOnLoadMethod(RuntimeInitializeLoadType.SubsystemRegistration)]
        public static void Reset()
        {
            Install();
            AliasScope.ResetShared();
        }

        /// <summary>Components call this too, since a reload of scripts during play runs no start-up method.</summary>
        public static void Install() => Current = Current as UnityAliases ?? new UnityAliases();

        /// <summary>Logs the problems of a component, so that a click in the console selects it.</summary>
        public static Action<string, Exception?> ReporterOf(Component owner) => (problem, error) =>
        {
            // The console reads tags such as <b> in names.
            Debug.LogError($"{owner.GetType().Name} on '{owner.name}': {problem}".Replace("<", "<\u200B"), owner);
            if (error != null)
                Debug.LogException(error, owner);
        };

        public override object WholeOf(object member) => member is Component part && part != null ? part.gameObject : member;

        // Unlike GetComponent, this allocates nothing in the editor when it finds none. Both refuse any other type.
        public override object? PartOf(object member, Type type) =>
            member is GameObject whole && (type.IsInterface || typeof(Component).IsAssignableFrom(type))
                && whole.TryGetComponent(type, out var part) ? part : null;
    }
}
