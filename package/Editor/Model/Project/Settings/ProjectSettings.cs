using System;
using System.Collections.Generic;
using System.Linq;
using System.Text.RegularExpressions;
using Tenon.Model.Schema;
using Tenon.Model.Yaml;

namespace Tenon.Model.Project
{
    /// <summary>A scene in the build list.</summary>
    internal sealed class BuildScene
    {
        public BuildScene(YamlNode node)
        {
            Node = node;
            Path = node["path"].Text;
            IsEnabled = node["enabled"].Integer != 0;
            Guid = AssetGuid.TryParse(node["guid"].Raw, out var guid) ? guid : default;
        }

        public YamlNode Node { get; }

        public string Path { get; }

        public bool IsEnabled { get; }

        /// <summary>Empty in files from before Unity 5.6.</summary>
        public AssetGuid Guid { get; }
    }

    /// <summary>One file of Unity's settings, or why it cannot be read.</summary>
    internal sealed class SettingsFile
    {
        /// <summary>Reads a file. Without any of <paramref name="keys"/>, where some are given, it counts as broken.</summary>
        public SettingsFile(UnityProject project, string name, params string[] keys)
        {
            Path = "ProjectSettings/" + name;
            var asset = project.Index.At(Path);
            var content = asset == null ? default : project.Store.Load(asset);
            var body = content.File?.Yaml.Documents is { Count: > 0 } documents ? documents[0].Body : default;
            Body = keys.Length == 0 || keys.Any(key => body[key].Exists) ? body : default;
            WhyUnverified = content.WhyUnverified ?? UnverifiedReason.BrokenFile;
            Problem = asset == null || Body.Exists ? null : content.WhyUnread(asset);
        }

        public string Path { get; }

        /// <summary>Absent where the file is, or where it cannot be read.</summary>
        public YamlNode Body { get; }

        /// <summary>Why there is no body.</summary>
        public UnverifiedReason WhyUnverified { get; }

        /// <summary>Why a file that exists has no body.</summary>
        public FileProblem? Problem { get; }

        /// <summary>Reads the body; null where there is none.</summary>
        public T? Read<T>(Func<YamlNode, T> read)
            where T : class => Body.Exists ? read(Body) : null;
    }

    /// <summary>The names that Unity's settings define. A list is null where its file is absent, binary or broken.</summary>
    internal sealed class ProjectSettings
    {
        public const string VersionPath = "ProjectSettings/ProjectVersion.txt";

        public ProjectSettings(UnityProject project)
        {
            var versionFile = project.Index.At(VersionPath);
            var versionText = versionFile == null ? null : project.Store.Load(versionFile).Text?.ToString();
            StatedVersion = VersionIn(versionText ?? "");
            TagManager = new SettingsFile(project, "TagManager.asset", "tags", "layers");
            InputManager = new SettingsFile(project, "InputManager.asset", "m_Axes");
            Build = new SettingsFile(project, "EditorBuildSettings.asset", "m_Scenes");
            Player = new SettingsFile(project, "ProjectSettings.asset");
        }

        public static IReadOnlyList<string> BuiltInTags { get; } = new[] { "Untagged", "Respawn",
            "Finish", "EditorOnly", "MainCamera", "Player", "GameController" };

        public UnityVersion? StatedVersion { get; }

        public UnityVersion Version => StatedVersion ?? UnityVersion.Assumed;

        /// <summary>The version that the text of the file at <see cref="VersionPath"/> states.</summary>
        public static UnityVersion? VersionIn(string text) =>
            UnityVersion.Parse(Regex.Match(text, @"m_EditorVersion:\s*(\S+)").Groups[1].Value);

        public SettingsFile TagManager { get; }

        public SettingsFile InputManager { get; }

        public SettingsFile Build { get; }

        public SettingsFile Player { get; }

        /// <summary>The project's own tags.</summary>
        public IReadOnlyList<string>? Tags =>
            TagManager.Read(body => body["tags"].Select(tag => tag.Text).Where(tag => tag.Length > 0).ToArray());

        /// <summary>The layers by index; an unused one has an empty name. Unity 4 stores each under a key of its own.</summary>
        public IReadOnlyList<string>? Layers => TagManager.Read(body =>
            (body["layers"].Exists ? body["layers"] : body.Where(entry => entry.Key.Contains(" Layer ")))
                .Select(layer => layer.Text).ToArray());

        /// <summary>The sorting layers, back to front. The id is stored unsigned, and Unity's API has it signed.</summary>
        public IReadOnlyList<(string Name, int Id)>? SortingLayers => TagManager.Read(body =>
            body["m_SortingLayers"].Select(layer => (layer["name"].Text, unchecked((int)(layer["uniqueID"].Integer ?? 0)))).ToArray());

        /// <summary>The rendering layers of Unity 6 by index; an unused one has an empty name.</summary>
        public IReadOnlyList<string>? RenderingLayers =>
            TagManager.Read(body => body["m_RenderingLayers"].Select(layer => layer.Text).ToArray());

        /// <summary>The axes' names, repeats included.</summary>
        public IReadOnlyList<string>? InputAxes => InputManager.Read(body => body["m_Axes"].Select(axis => axis["m_Name"].Text).ToArray());

        public IReadOnlyList<BuildScene>? BuildScenes =>
            Build.Read(body => body["m_Scenes"].Select(scene => new BuildScene(scene)).ToArray());
    }
}
