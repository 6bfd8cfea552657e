using System;
using System.Collections.Generic;
using System.Linq;
using UnityEngine;
using Object = UnityEngine.Object;

namespace UnityEditor
{
    public sealed partial class MenuItem
    {
        public MenuItem(string itemName, bool isValidateFunction)
        {
        }

        public MenuItem(string itemName, bool isValidateFunction, int priority)
        {
        }
    }

    public sealed partial class EditorApplication
    {
        public static CallbackFunction delayCall;
        public static SerializedPropertyCallbackFunction contextualPropertyMenu;

        public delegate void SerializedPropertyCallbackFunction(GenericMenu menu, SerializedProperty property);
    }

    public static partial class AssemblyReloadEvents
    {
        public delegate void AssemblyReloadCallback();

        public static event AssemblyReloadCallback beforeAssemblyReload;

        internal static void Reload() => beforeAssemblyReload?.Invoke();
    }

    public partial class ScriptableSingleton<T> : ScriptableObject
        where T : ScriptableObject
    {
        private static T s_instance;

        protected ScriptableSingleton()
        {
        }

        [System.Diagnostics.CodeAnalysis.SuppressMessage("Design", "CA1000", Justification = "It is Unity's.")]
        public static T instance => s_instance != null ? s_instance : s_instance = CreateInstance<T>();
    }

    public sealed partial class Selection
    {
        public static Action selectionChanged;

        public static Object[] objects { get; set; } = Array.Empty<Object>();

        public static GameObject[] gameObjects => objects.OfType<GameObject>().ToArray();

#if UNITY_6000_3_OR_NEWER
        public static EntityId activeEntityId { get; set; }

        public static EntityId[] entityIds { get; set; }
#else
        public static int activeInstanceID { get => activeObject?.Id ?? 0; set => activeObject = EditorUtility.InstanceIDToObject(value); }

        public static int[] instanceIDs
        {
            get => Array.ConvertAll(objects, item => item.Id);
            set => objects = Array.ConvertAll(value, EditorUtility.InstanceIDToObject);
        }
#endif

        public static bool Contains(Object obj) => objects.Contains(obj);
    }

    public partial class EditorUtility
    {
        /// <summary>What the user answers when asked where to save, given the suggestion.</summary>
        internal static Func<string, string> ChoosesPath { get; set; }

        public static string SaveFilePanelInProject(string title, string defaultName, string extension, string message, string path) =>
            ChoosesPath($"{path}/{defaultName}.{extension}");
    }

    public partial class EditorWindow
    {
        // As in Unity, a window has saved fields of its own, and not all can be stored as JSON.
        [SerializeField, HideInInspector] internal Rect m_Pos = new Rect(0, 0, 320, 550);
        [SerializeField, HideInInspector] internal Overlays m_OverlayCanvas = new Overlays();

        internal static EditorWindow Newest { get; private set; }

        public EditorWindow() => Newest = this;

        public void Close() => DestroyImmediate(this);

        [Serializable]
        internal sealed class Overlays
        {
            public Action Changed = () => { };
        }
    }

    public partial class Undo
    {
        public static void ClearUndo(Object identifier) => Calls.Add("clear");
    }

    public sealed partial class AssetDatabase
    {
        public static string GetAssetOrScenePath(Object assetObject) => GetAssetPath(assetObject);

        public static string GenerateUniqueAssetPath(string path) =>
            Files.ContainsKey(path) ? GenerateUniqueAssetPath(path.Replace(".asset", " 1.asset")) : path;

        public static void CreateAsset(Object asset, string path) => Files[path] = new[] { asset };
    }

    public partial class ProjectWindowUtil
    {
        /// <summary>The user accepts the name at once.</summary>
        public static void CreateAsset(Object asset, string pathName)
        {
            Undo.Calls.Add("named");
            AssetDatabase.CreateAsset(asset, pathName);
        }
    }

    public partial class MonoScript
    {
        internal Type Class { get; set; }

        public Type GetClass() => Class;
    }

    public partial struct GlobalObjectId
    {
        private const string Start = "GlobalObjectId_V1-3-";

        /// <summary>A path stands for its own GUID.</summary>
        public static bool TryParse(string stringValue, out GlobalObjectId id)
        {
            var isId = stringValue.StartsWith(Start, StringComparison.Ordinal);
            id = GetGlobalObjectIdSlow(isId ? AssetDatabase.LoadAssetAtPath<Object>(stringValue.Substring(Start.Length)) : null);
            return isId;
        }

        public override string ToString() =>
            Start + (AssetDatabase.GetAssetPath(_item) is { Length: > 0 } path ? path : new string('0', 32));
    }
}
