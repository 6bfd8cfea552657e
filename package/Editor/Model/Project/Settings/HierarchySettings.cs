using Tenon.Model.Text;

namespace Tenon.Model.Project
{
    /// <summary>The <c>hierarchy</c> section of Tenon's settings.</summary>
    internal sealed class HierarchySettings
    {
        public HierarchySettings(JsonValue? json)
        {
            if (json == null)
                return;
            TenonSettings.AllowOnly(json, "removeHeaders", "removeInPlay", "activeToggles", "componentIcons");
            RemovesHeaders = json.GetBoolean("removeHeaders", RemovesHeaders);
            RemovesInPlay = json.GetBoolean("removeInPlay", false);
            HasToggles = json.GetBoolean("activeToggles", false);
            HasIcons = json.GetBoolean("componentIcons", false);
        }

        public static HierarchySettings Default { get; } = new HierarchySettings(null);

        /// <summary>Whether a build leaves out the headers that do not decide for themselves.</summary>
        public bool RemovesHeaders { get; } = true;

        /// <summary>Whether play mode treats headers as a build does.</summary>
        public bool RemovesInPlay { get; }

        public bool HasToggles { get; }

        public bool HasIcons { get; }
    }
}
