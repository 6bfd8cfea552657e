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
            // Unity goes on building after any other exception.
            try
            {
                if (!TenonSettings.Read(EditorProject.Root).StopsBuilds)
                    return;
            }
            catch (TenonException error)
            {
                throw new BuildFailedException(error.Message);
            }

            if (Problems.Log(Problems.InProject(
                EditorBuildSettings.scenes.Where(scene => scene.enabled).Select(scene => scene.path))) is > 0 and var errors)
            {
                throw new BuildFailedException($"Tenon found errors in the project's data ({errors}). See Window > Tenon > Problems.");
            }
        }
    }
}
