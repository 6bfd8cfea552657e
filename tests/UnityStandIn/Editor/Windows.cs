using System.Collections.Generic;
using UnityEngine;
using UnityEngine.SceneManagement;
using UnityEngine.UIElements;

namespace UnityEditor
{
    public partial class EditorWindow : ScriptableObject
    {
        public VisualElement rootVisualElement { get; } = new VisualElement();

        public static T GetWindow<T>(string title)
            where T : EditorWindow => CreateInstance<T>();
    }

    public partial class EditorUtility
    {
        public static bool scriptCompilationFailed { get; internal set; }

        public static bool IsPersistent(Object target) => target is MonoScript || AssetDatabase.GetAssetPath(target).Length > 0;

        public static bool DisplayDialog(string title, string message, string ok) => true;

        public static void DisplayProgressBar(string title, string info, float progress)
        {
        }

        public static void ClearProgressBar()
        {
        }
    }
}

namespace UnityEditor.SceneManagement
{
    public enum OpenSceneMode { Single = 0, Additive = 1 }

    public sealed partial class EditorSceneManager : SceneManager
    {
        /// <summary>What the user answers when asked to save.</summary>
        internal static bool Cancels { get; set; }

        /// <summary>The scenes on disk, with their root objects.</summary>
        internal static Dictionary<string, GameObject[]> Saved { get; } = new Dictionary<string, GameObject[]>();

        public static bool SaveCurrentModifiedScenesIfUserWantsTo() => !Cancels;

        public static Scene OpenScene(string scenePath, OpenSceneMode mode)
        {
            Open.Add(new Scene(scenePath, Saved[scenePath]));
            return GetSceneByPath(scenePath);
        }

        public static bool CloseScene(Scene scene, bool removeScene) => Open.Remove(scene);
    }

    public sealed partial class PrefabStage : ScriptableObject
    {
    }

    public static partial class PrefabStageUtility
    {
        public static PrefabStage GetPrefabStage(GameObject gameObject) => null;
    }
}
