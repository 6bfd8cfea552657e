using System.Collections.Generic;

namespace UnityEngine
{
    public partial class Application
    {
        public static string dataPath { get; internal set; }

        public static string unityVersion => "6000.0.1f1";

        public static bool isBatchMode { get; internal set; }
    }

    public partial class Debug
    {
        internal static List<string> Messages { get; } = new List<string>();

        public static void Log(object message) => Messages.Add("info: " + message);

        public static void LogError(object message) => Messages.Add("error: " + message);

        public static void LogException(System.Exception exception) => Messages.Add("exception: " + exception.Message);

        public static void LogWarning(object message) => Messages.Add("warning: " + message);
    }

    public partial struct SortingLayer
    {
        public static SortingLayer[] layers => new SortingLayer[1];

        public string name => "Default";

        public int id => 0;
    }

    public sealed partial class Input
    {
        public static float GetAxis(string axisName) => 0;

        public static bool GetButtonDown(string buttonName) => false;
    }
}

namespace UnityEngine.Events
{
    [System.Serializable]
    public partial class UnityEvent
    {
        public void Invoke()
        {
        }
    }
}

namespace UnityEngine.SceneManagement
{
    public partial struct Scene
    {
        private readonly GameObject[] _roots;

        internal Scene(string path, GameObject[] roots) => (this.path, _roots) = (path, roots);

        public string path { get; }

        public bool isLoaded => IsValid();

        public bool IsValid() => path != null;

        public GameObject[] GetRootGameObjects() => _roots;
    }

    public partial class SceneManager
    {
        public static int sceneCount => Open.Count;

        internal static List<Scene> Open { get; } = new List<Scene>();

        public static Scene GetSceneAt(int index) => Open[index];

        public static Scene GetSceneByPath(string scenePath) => Open.Find(scene => scene.path == scenePath);

        public static void LoadScene(string sceneName)
        {
        }
    }
}
