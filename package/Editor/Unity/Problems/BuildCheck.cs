using System;
using System.Linq;
using Tenon.Model.Project;
using UnityEditor;
using UnityEditor.Build;
using UnityEditor.Build.Reporting;

namespace Tenon.Editors
{
    /// <summary>Stops a build that has errors, where the settings ask for that.</summary>
    internal sealed class BuildCheck : IPreprocessBuildWithReport
    {
        public int callbackOrder => 0;

        public void OnPreprocessBuild(BuildReport report)
        {
            int errors;
            try
            {
                // The build list keeps a scene that has been deleted, and one in a read-only package cannot be opened.
                errors = !TenonSettings.Read(EditorProject.Root).StopsBuilds ? 0 : Problems.Log(Problems.InProject(
                    EditorBuildSettings.scenes.Where(scene => scene.enabled).Select(scene => scene.path).Intersect(Problems.AllScenes)));
            }
            catch (Exception error) when (error is not OutOfMemoryException)
            {
                // Unity goes on building after any other exception.
                throw new BuildFailedException(error is TenonException ? error.Message : $"Tenon could not check the project. {error}");
            }

            if (errors > 0)
                throw new BuildFailedException($"Tenon found errors in the project's data ({errors}). See Window > Tenon > Problems.");
        }
    }
}
