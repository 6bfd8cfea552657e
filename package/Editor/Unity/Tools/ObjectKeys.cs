using System;
using System.Collections.Generic;
using Tenon.Model.Tools;
using UnityEditor;
using Object = UnityEngine.Object;

namespace Tenon.Editors
{
    /// <summary>Stores assets, sub-assets and the objects of saved scenes by ids that hold on every machine, and through moves.</summary>
    internal sealed class ObjectKeys : IReferenceResolver
    {
        private static readonly string NoGuid = new string('0', 32);

        private readonly Dictionary<Object, string> _lastKeys = new Dictionary<Object, string>();
        private readonly HashSet<string> _absent = new HashSet<string>();

        public string? GetKey(object value)
        {
            if (value is not Object item)
                return null;

            // Closing a scene destroys its objects, and playing it undoes its prefab instances. Neither is an edit of a reference.
            if (item == null || (EditorApplication.isPlaying && !EditorUtility.IsPersistent(item)))
            {
                var last = _lastKeys.GetValueOrDefault(item!, StateJson.NoKey);
                if (item == null && last != StateJson.NoKey)
                    _absent.Add(last);
                return last;
            }

            var key = GlobalObjectId.GetGlobalObjectIdSlow(item).ToString();
            var isInNoFile = key.Contains(NoGuid, StringComparison.Ordinal) && !EditorUtility.IsPersistent(item);
            return _lastKeys[item] = isInNoFile ? StateJson.NoKey : key;
        }

        public object? Resolve(string key, Type declaredType)
        {
            if (Find(key) is not { } item)
            {
                _absent.Add(key);
                return null;
            }

            _lastKeys[item] = key;
            return declaredType.IsInstanceOfType(item) ? item : null;
        }

        /// <summary>Whether an object that was absent can be found now. Each is told of once.</summary>
        public bool HasAnyReturned() => _absent.RemoveWhere(key => Find(key) is not null) > 0;

        private static Object? Find(string key) =>
            GlobalObjectId.TryParse(key, out var id) && GlobalObjectId.GlobalObjectIdentifierToObjectSlow(id) is var item && item != null
                ? item : null;
    }
}
