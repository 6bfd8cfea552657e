using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Yaml;

namespace Tenon.Model.Project
{
    /// <summary>The events of animation clips, and of the clips that a model's meta file defines.</summary>
    internal static class AnimationEvents
    {
        /// <summary>The method name of each event that has one.</summary>
        public static IEnumerable<YamlNode> In(AssetFile file) => file.Yaml.Documents
            .Where(document => document.ClassId == ClassIds.AnimationClip || file.Asset.Kind == AssetKind.Meta)
            .SelectMany(document =>
                (document.HasHeader ? document.Body["m_Events"] : document.Body["ModelImporter"]).Descendants("functionName"))
            .Where(name => name.Text.Length > 0);
    }
}
