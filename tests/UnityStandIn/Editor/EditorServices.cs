using System;
using System.Collections;
using System.Collections.Generic;
using System.Linq;
using UnityEngine.UIElements;

namespace UnityEditor
{
    public enum SettingsScope
    {
        User,
        Project,
    }

    public sealed class AssetDatabase
    {
        internal static int Refreshes { get; set; }

        public static void Refresh() => Refreshes++;

        public static void SaveAssets()
        {
        }

        public static bool IsAssetImportWorkerProcess() => false;
    }

    public class AssetPostprocessor
    {
    }

    public class AssetModificationProcessor
    {
    }

    public sealed class EditorApplication
    {
        public static CallbackFunction update;

        public delegate void CallbackFunction();

        public static bool isPlayingOrWillChangePlaymode { get; internal set; }

        public static bool isCompiling => false;

        public static bool isUpdating => false;
    }

    public sealed class Selection
    {
        public static string[] assetGUIDs { get; internal set; } = Array.Empty<string>();
    }

    public class SessionState
    {
        internal static Dictionary<string, bool> Values { get; } = new Dictionary<string, bool>();

        public static bool GetBool(string key, bool defaultValue) => Values.GetValueOrDefault(key, defaultValue);

        public static void SetBool(string key, bool value) => Values[key] = value;
    }

    public static class TypeCache
    {
        /// <summary>The types that count as the project's.</summary>
        internal static List<Type> Types { get; } = new List<Type>();

        public static TypeCollection GetTypesDerivedFrom<T>() => new TypeCollection(Types.Where(type => type.IsSubclassOf(typeof(T))));

        public struct TypeCollection : IList<Type>
        {
            private readonly List<Type> _types;

            internal TypeCollection(IEnumerable<Type> types) => _types = types.ToList();

            int ICollection<Type>.Count => _types.Count;

            bool ICollection<Type>.IsReadOnly => true;

            Type IList<Type>.this[int index] { get => _types[index]; set => throw new NotSupportedException(); }

            int IList<Type>.IndexOf(Type item) => _types.IndexOf(item);

            bool ICollection<Type>.Contains(Type item) => _types.Contains(item);

            void ICollection<Type>.CopyTo(Type[] array, int arrayIndex) => _types.CopyTo(array, arrayIndex);

            void IList<Type>.Insert(int index, Type item) => throw new NotSupportedException();

            void IList<Type>.RemoveAt(int index) => throw new NotSupportedException();

            void ICollection<Type>.Add(Type item) => throw new NotSupportedException();

            bool ICollection<Type>.Remove(Type item) => throw new NotSupportedException();

            void ICollection<Type>.Clear() => throw new NotSupportedException();

            IEnumerator<Type> IEnumerable<Type>.GetEnumerator() => _types.GetEnumerator();

            IEnumerator IEnumerable.GetEnumerator() => _types.GetEnumerator();
        }
    }

    [AttributeUsage(AttributeTargets.Method)]
    public sealed class MenuItem : Attribute
    {
        public MenuItem(string itemName)
        {
        }
    }

    public sealed class MenuCommand
    {
        public UnityEngine.Object context;

        public MenuCommand(UnityEngine.Object inContext) => context = inContext;
    }

    [AttributeUsage(AttributeTargets.Method)]
    public sealed class SettingsProviderAttribute : Attribute
    {
    }

    public class SettingsProvider
    {
        public SettingsProvider(string path, SettingsScope scopes, IEnumerable<string> keywords = null)
        {
        }

        public Action<string, VisualElement> activateHandler { get; set; }
    }
}
