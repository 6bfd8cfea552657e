using System.Collections.Generic;
using System.Linq;
using System.Runtime.CompilerServices;
using Tenon.Serialization;
using UnityEngine;

namespace Tenon.Storage
{
    /// <summary>
    /// Tells Unity's objects apart by identity while they may still be loading. <c>Equals</c> asks the engine whether an object
    /// is alive, which throws off the main thread, and a script's own <c>GetHashCode</c> may read fields that are not filled in yet.
    /// </summary>
    internal sealed class UnityKeyComparer<T> : IEqualityComparer<T>, IDefaultComparer
    {
        private readonly bool _mayBeScript = new[] { typeof(MonoBehaviour), typeof(ScriptableObject) }
            .Any(script => script.IsAssignableFrom(typeof(T)) || typeof(T).IsAssignableFrom(script)) || !typeof(Object).IsAssignableFrom(
                typeof(T));

        public static readonly UnityKeyComparer<T> Instance = new UnityKeyComparer<T>();

        /// <summary>False for null, and for the object with id 0 that the editor puts into an unassigned field.</summary>
        public bool IsKey(T key) => key is not null && ((_mayBeScript && AsEngineObject(key) is null) || key.GetHashCode() != 0);

        public bool Equals(T? x, T? y)
        {
            if (x is not Object && y is not Object)
                return EqualityComparer<T?>.Default.Equals(x, y);
            return ReferenceEquals(x, y) || (AsEngineObject(x) is { } left && AsEngineObject(y) is { } right && left == right);
        }

        public int GetHashCode(T obj) => _mayBeScript && obj is MonoBehaviour or ScriptableObject ? RuntimeHelpers.GetHashCode(obj)
            : obj?.GetHashCode() ?? 0;

        // One material or transform can have several managed objects, which share its id. A script's object is itself.
        private static Object? AsEngineObject(T? value) => value is MonoBehaviour or ScriptableObject ? null : value as Object;
    }
}
