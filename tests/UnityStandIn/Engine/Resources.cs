using System;
using System.Collections.Concurrent;

namespace UnityEngine
{
    public sealed partial class Resources
    {
        /// <summary>The assets by their paths.</summary>
        internal static ConcurrentDictionary<string, Object> Files { get; } = new ConcurrentDictionary<string, Object>();

        public static T Load<T>(string path)
            where T : Object => Files.TryGetValue(path, out var found) ? found as T : null;
    }

    public partial class ScriptableObject
    {
        public static ScriptableObject CreateInstance(Type type) => (ScriptableObject)Activator.CreateInstance(type, nonPublic: true);
    }
}
