using System;
using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Text;

namespace Tenon.Model.Project
{
    /// <summary>The optional <c>ProjectSettings/Tenon.json</c>. Each feature reads its own section.</summary>
    internal sealed class TenonSettings
    {
        public const string Path = "ProjectSettings/Tenon.json";

        private const string Version = "1";

        private readonly JsonValue? _json;

        private TenonSettings(JsonValue? json)
        {
            _json = json;
            if (json == null)
                return;
            AllowOnly(json, "$schema", "version", "defines", "check", "generate", "inspector", "commands", "hierarchy");
            if (json["version"] is { } version && version.Text != Version)
                throw version.Error($"These settings have version {version.Text}, and this Tenon reads version {Version}. Update Tenon.");
            Defines = json.GetStrings("defines");
            Commands = json.GetArray("commands").Select(item => new CommandFiles(item)).ToArray();
            Hierarchy = new HierarchySettings(json["hierarchy"]);
            if (json["inspector"] is { } inspector)
            {
                AllowOnly(inspector, "stopBuilds");
                StopsBuilds = inspector.GetBoolean("stopBuilds", false);
            }
        }

        /// <summary>Whether the editor stops a build while the inspector's rules find an error.</summary>
        public bool StopsBuilds { get; }

        public HierarchySettings Hierarchy { get; } = HierarchySettings.Default;

        /// <summary>The text files that hold commands.</summary>
        public IReadOnlyList<CommandFiles> Commands { get; } = Array.Empty<CommandFiles>();

        /// <summary>Symbols to define in every script, beside the editor's.</summary>
        public IReadOnlyList<string> Defines { get; } = Array.Empty<string>();

        /// <exception cref="TenonException">The file cannot be read; the message gives the position.</exception>
        public static TenonSettings Read(string root) =>
            Paths.Find(root, Path) is { } file ? JsonFile.Require(Path, file, json => new TenonSettings(json)) : new TenonSettings(null);

        /// <summary>Reads settings that are not saved yet.</summary>
        /// <exception cref="TenonException">They cannot be read; the message gives the position.</exception>
        public static TenonSettings Parse(string text) => AtPosition(() => new TenonSettings(JsonValue.Parse(Utf8Text.From(text))));

        /// <summary>Refuses any other key, since a mistyped one would otherwise do nothing without a word.</summary>
        public static void AllowOnly(JsonValue section, params string[] keys)
        {
            foreach (var member in section.Expect(JsonKind.Object).Children
                .Where(member => !keys.Contains(member.Name, StringComparer.OrdinalIgnoreCase)))
            {
                throw member.Error($"There is no setting '{member.Name}' here.{Suggestions.DidYouMean(member.Name, keys)}");
            }
        }

        /// <summary>Reads a section; <paramref name="read"/> gets null where there is none.</summary>
        /// <exception cref="TenonException">The section is wrong; the message gives the position.</exception>
        public T Section<T>(string name, Func<JsonValue?, T> read) => AtPosition(() => read(_json?[name]));

        private static T AtPosition<T>(Func<T> read)
        {
            try
            {
                return read();
            }
            catch (TextFormatException error)
            {
                throw new TenonException(FileProblem.From(Path, error).ToString(), error);
            }
        }
    }
}
