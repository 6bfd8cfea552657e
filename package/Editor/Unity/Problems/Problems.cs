using System;
using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Inspection;
using Tenon.Model.Validation;
using UnityEditor;
using UnityEditor.SceneManagement;
using UnityEngine;
using UnityEngine.SceneManagement;
using Object = UnityEngine.Object;

namespace Tenon.Editors
{
    /// <summary>Runs every rule of the inspector, those that call your code included, over scenes and assets.</summary>
    public static class Problems
    {
        private static readonly string[] Folders = { "Assets" };

        /// <summary>
        /// For <c>-batchmode -executeMethod Tenon.Editors.Problems.CheckAndExit</c>: logs the problems of the whole project, and exits
        /// with 1 if there is an error among them.
        /// </summary>
        public static void CheckAndExit() => EditorApplication.Exit(Log(InProject(AllScenes)) > 0 ? 1 : 0);

        internal static IEnumerable<string> AllScenes => PathsOf("t:Scene");

        internal static List<Problem> InOpenScenes() =>
            Enumerable.Range(0, SceneManager.sceneCount).Select(SceneManager.GetSceneAt).Where(scene => scene.isLoaded).SelectMany(In)
                .ToList();

        /// <summary>
        /// Checks the prefabs and ScriptableObjects under Assets, and some scenes. One that is not open is opened for a moment.
        /// </summary>
        internal static List<Problem> InProject(IEnumerable<string> scenes)
        {
            var (found, assets) = (new List<Problem>(), PathsOf("t:ScriptableObject").Union(PathsOf("t:Prefab")).ToArray());
            var paths = assets.Concat(scenes).ToArray();
            try
            {
                for (var i = 0; i < paths.Length; i++)
                {
                    EditorUtility.DisplayProgressBar("Tenon", paths[i], (float)i / paths.Length);
                    found.AddRange(i < assets.Length ? AssetDatabase.LoadAllAssetsAtPath(paths[i]).SelectMany(item => In(item, paths[i]))
                        : InScene(paths[i]));
                }
            }
            finally
            {
                EditorUtility.ClearProgressBar();
            }

            return found;
        }

        /// <summary>Writes problems to the console, and returns how many are errors.</summary>
        internal static int Log(List<Problem> problems)
        {
            problems.ForEach(problem => EditorProject.Log(problem.ToString(), problem.Kind == MessageKind.Error));
            return problems.Count(problem => problem.Kind == MessageKind.Error);
        }

        private static IEnumerable<string> PathsOf(string filter) => AssetDatabase.FindAssets(filter, Folders)
            .Select(AssetDatabase.GUIDToAssetPath);

        private static List<Problem> InScene(string path)
        {
            var before = SceneManager.GetSceneByPath(path);
            var (wasListed, wasLoaded) = (before.IsValid(), before.isLoaded);
            var scene = wasLoaded ? before : EditorSceneManager.OpenScene(path, OpenSceneMode.Additive);
            try
            {
                return In(scene).ToList();
            }
            finally
            {
                if (!wasLoaded)
                    EditorSceneManager.CloseScene(scene, removeScene: !wasListed);
            }
        }

        private static IEnumerable<Problem> In(Scene scene) =>
            scene.GetRootGameObjects().SelectMany(root => root.GetComponentsInChildren<MonoBehaviour>(true))
                .SelectMany(component => In(component, scene.path));

        private static IEnumerable<Problem> In(Object item, string path)
        {
            if (item == null || item is not (MonoBehaviour or ScriptableObject))
                return Array.Empty<Problem>();
            var host = new EditorHost(null);
            return Validator.Run(LiveValue.Of(item, host), host).Where(message => !message.IsUnverified)
                .Select(message => new Problem(item, path, message.Kind, message.About(message.Value!.Name)));
        }
    }

    internal sealed class Problem
    {
        private readonly Object _item;
        private readonly GlobalObjectId _id;
        private readonly string _path, _text;

        public Problem(Object item, string path, MessageKind kind, string text) =>
            (_item, _id, _path, Kind, _text) = (item, GlobalObjectId.GetGlobalObjectIdSlow(item), path, kind, $"{item.name}: {text}");

        public MessageKind Kind { get; }

        /// <summary>Selects the object, and first opens its scene if that has been closed.</summary>
        public void Select()
        {
            if (_item == null && _path.EndsWith(".unity", StringComparison.OrdinalIgnoreCase) && !SceneManager.GetSceneByPath(
                _path).isLoaded)
            {
                if (EditorApplication.isPlaying || !EditorSceneManager.SaveCurrentModifiedScenesIfUserWantsTo())
                    return;
                EditorSceneManager.OpenScene(_path, OpenSceneMode.Single);
            }

            var item = _item != null ? _item : GlobalObjectId.GlobalObjectIdentifierToObjectSlow(_id);
            EditorGUIUtility.PingObject(Selection.activeObject = item is Component component ? component.gameObject : item);
        }

        public override string ToString() => $"{_path}: {_text}";
    }
}
