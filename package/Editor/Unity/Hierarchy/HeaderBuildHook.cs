using System.Linq;
using Tenon.Model.Project;
using Tenon.Model.Tools;
using UnityEditor;
using UnityEditor.Build;
using UnityEditor.Build.Reporting;
using UnityEngine.SceneManagement;

namespace Tenon.Editors
{
    /// <summary>Removes headers from the copy of a scene that Unity builds or plays.</summary>
    internal sealed class HeaderBuildHook : IProcessSceneWithReport
    {
        /// <summary>Static batching, at 0, and whatever numbers objects by their place should see the final hierarchy.</summary>
        public int callbackOrder => -100;

        public void OnProcessScene(Scene scene, BuildReport? report)
        {
            // The Scriptable Build Pipeline has no report either.
            var isPlay = report == null && EditorApplication.isPlayingOrWillChangePlaymode;
            if ((isPlay && !HierarchyLook.Settings.RemovesInPlay) || new BuiltScene(scene) is not { HasHeaders: true } built)
                return;
            var settings = isPlay ? HierarchyLook.Settings : SettingsOfBuild();
            foreach (var kept in HeaderRemoval.Run(built.Roots.ToArray(), settings.RemovesHeaders))
                EditorProject.Log($"{scene.path}: {kept} Set its In Builds to Keep if that is fine.", isError: false);
        }

        // Unity goes on building after any other exception.
        private static HierarchySettings SettingsOfBuild()
        {
            try
            {
                return TenonSettings.Read(EditorProject.Root).Hierarchy;
            }
            catch (TenonException error)
            {
                throw new BuildFailedException(error.Message);
            }
        }
    }
}
