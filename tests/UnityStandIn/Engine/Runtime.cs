using System.Collections.Generic;

namespace UnityEngine
{
    public class Application
    {
        public static string dataPath { get; internal set; }

        public static bool isBatchMode { get; internal set; }
    }

    public class Debug
    {
        internal static List<string> Messages { get; } = new List<string>();

        public static void Log(object message) => Messages.Add("info: " + message);

        public static void LogError(object message) => Messages.Add("error: " + message);

        public static void LogWarning(object message) => Messages.Add("warning: " + message);
    }

    public sealed class Input
    {
        public static float GetAxis(string axisName) => 0;

        public static bool GetButtonDown(string buttonName) => false;
    }
}

namespace UnityEngine.Events
{
    [System.Serializable]
    public class UnityEvent
    {
        public void Invoke()
        {
        }
    }
}

namespace UnityEngine.SceneManagement
{
    public class SceneManager
    {
        public static void LoadScene(string sceneName)
        {
        }
    }
}
