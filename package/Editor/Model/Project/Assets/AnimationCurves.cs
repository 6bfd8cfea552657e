using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Yaml;

namespace Tenon.Model.Project
{
    /// <summary>
    /// The curves of animation clips that are bound by name. Each has an <c>attribute</c>, a <c>classID</c> and a <c>script</c>.
    /// </summary>
    internal static class AnimationCurves
    {
        private static readonly string[] Lists = { "m_FloatCurves", "m_PPtrCurves", "m_EditorCurves", "m_EulerEditorCurves" };

        public static IEnumerable<YamlNode> In(YamlNode clip) => Lists.SelectMany(list => clip[list]);

        /// <summary>Those of all of a file's clips that animate a field of a script.</summary>
        public static IEnumerable<YamlNode> OfScripts(AssetFile file) => file.Yaml.Documents
            .Where(document => document.ClassId == ClassIds.AnimationClip).SelectMany(document => In(document.Body))
            .Where(curve => curve["classID"].Integer == ClassIds.MonoBehaviour);
    }
}
