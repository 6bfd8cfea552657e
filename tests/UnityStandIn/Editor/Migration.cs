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
    }
}

namespace UnityEditor.SceneManagement
{
    public sealed partial class EditorSceneManager : SceneManager
    {
        /// <summary>What the user answers when asked to save.</summary>
        internal static bool Cancels { get; set; }

        public static bool SaveCurrentModifiedScenesIfUserWantsTo() => !Cancels;
    }
}
