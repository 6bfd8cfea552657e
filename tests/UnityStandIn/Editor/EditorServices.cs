using System;
using System.Collections;
using System.Collections.Generic;
using System.Linq;
using UnityEngine.UIElements;
using Object = UnityEngine.Object;

namespace UnityEditor
{
    public enum SettingsScope
    {
        User,
        Project,
    }

    public sealed partial class AssetDatabase
    {
        internal static int Refreshes { get; set; }

        /// <summary>The objects in each file. A path stands for its own GUID.</summary>
        internal static Dictionary<string, Object[]> Files { get; } = new Dictionary<string, Object[]>();

        public static Object[] LoadAllAssetsAtPath(string assetPath) => Files.GetValueOrDefault(assetPath, Array.Empty<Object>());

        public static T LoadAssetAtPath<T>(string assetPath)
            where T : Object => LoadAllAssetsAtPath(assetPath).OfType<T>().FirstOrDefault();

        public static string GetAssetPath(Object assetObject) => Files.FirstOrDefault(file => file.Value.Contains(assetObject)).Key ?? "";

        public static bool IsValidFolder(string path) => !path.Contains('.');

        public static string GUIDToAssetPath(string guid) => guid;

        public static string[] FindAssets(string filter, string[] searchInFolders) => Files.Keys
            .Where(path => path.EndsWith(filter == "t:Scene" ? ".unity" : filter == "t:Prefab" ? ".prefab" : ".asset",
                StringComparison.Ordinal)).ToArray();

        public static void Refresh() => Refreshes++;

        public static void SaveAssets()
        {
        }

        public static bool IsAssetImportWorkerProcess() => false;
    }

    public partial class AssetPostprocessor
    {
    }

    public partial class AssetModificationProcessor
    {
    }

    public sealed partial class EditorApplication
    {
        public static CallbackFunction update;

        public delegate void CallbackFunction();

        public static bool isPlayingOrWillChangePlaymode { get; internal set; }

        public static event Action hierarchyChanged { add { } remove { } }

        public static event Action projectChanged { add { } remove { } }

        public static bool isPlaying { get; set; }

        internal static int? ExitCode { get; private set; }

        public static void Exit(int returnValue) => ExitCode = returnValue;

        public static bool isCompiling => false;

        public static bool isUpdating => false;
    }

    public sealed partial class Selection
    {
        public static Object activeObject { get; set; }

        public static string[] assetGUIDs { get; internal set; } = Array.Empty<string>();
    }

    public partial class SessionState
    {
        internal static Dictionary<string, bool> Values { get; } = new Dictionary<string, bool>();

        internal static Dictionary<string, string> Texts { get; } = new Dictionary<string, string>();

        public static bool GetBool(string key, bool defaultValue) => Values.GetValueOrDefault(key, defaultValue);

        public static string GetString(string key, string defaultValue) => Texts.GetValueOrDefault(key, defaultValue);

        public static void SetString(string key, string value) => Texts[key] = value;

        public static void SetBool(string key, bool value) => Values[key] = value;
    }

    public static partial class TypeCache
    {
        /// <summary>The types that count as the project's.</summary>
        internal static List<Type> Types { get; } = new List<Type>();

        public static TypeCollection GetTypesDerivedFrom<T>() => GetTypesDerivedFrom(typeof(T));

        public static TypeCollection GetTypesDerivedFrom(Type parentType) =>
            new TypeCollection(Types.Where(type => type != parentType && parentType.IsAssignableFrom(type)));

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

    [AttributeUsage(AttributeTargets.Method, AllowMultiple = true)]
    public sealed partial class MenuItem : Attribute
    {
        public MenuItem(string itemName)
        {
        }
    }

    public sealed partial class MenuCommand
    {
        public Object context;

        public MenuCommand(Object inContext) => context = inContext;
    }

    [AttributeUsage(AttributeTargets.Method)]
    public sealed partial class SettingsProviderAttribute : Attribute
    {
    }

    public partial class SettingsProvider
    {
        public SettingsProvider(string path, SettingsScope scopes, IEnumerable<string> keywords = null)
        {
        }

        public Action<string, VisualElement> activateHandler { get; set; }
    }
}
