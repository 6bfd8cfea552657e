using System.Collections.Generic;
using System.Linq;

namespace Tenon.Model.Project
{
    /// <summary>The names in a project's settings, as pickers offer them.</summary>
    internal static class ProjectNames
    {
        /// <summary>Null where the settings cannot be read, and for a list that they do not hold.</summary>
        public static IReadOnlyList<(string Name, long Id)>? Of(ProjectSettings settings, NameList list) => (list switch
        {
            NameList.Tags => settings.Tags?.Union(ProjectSettings.BuiltInTags).Select(tag => (tag, 0L)),
            NameList.Layers => settings.Layers?.Select((layer, index) => (layer, (long)index)).Where(layer => layer.layer.Length > 0),
            NameList.SortingLayers => settings.SortingLayers?.Select(layer => (layer.Name, (long)layer.Id)),
            NameList.Scenes => settings.BuildScenes?.Where(scene => scene.IsEnabled)
                .Select((scene, index) => (SceneName(scene.Path), (long)index)),
            NameList.InputAxes => settings.InputAxes?.Distinct().Select(axis => (axis, 0L)),
            _ => null,
        })?.ToArray();

        /// <summary>A scene's path without <c>Assets/</c> and its extension.</summary>
        public static string SceneName(string path) => System.IO.Path.ChangeExtension(
            path.StartsWith("Assets/", System.StringComparison.Ordinal) ? path.Substring("Assets/".Length) : path, null);
    }
}
