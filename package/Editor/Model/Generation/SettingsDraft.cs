using System.Collections.Generic;
using System.Linq;
using System.Text;
using Tenon.Model.Project;
using Tenon.Model.Text;
using Tenon.Model.Yaml;

namespace Tenon.Model.Generation
{
    /// <summary>Tenon's settings while someone edits them, with what they would generate. Comments in them are kept.</summary>
    internal sealed class SettingsDraft
    {
        private readonly string _root;
        private readonly CacheStore _cache;
        private string? _saved;

        public SettingsDraft(string root, CacheStore cache)
        {
            _root = root;
            _cache = cache;
            _saved = ReadSaved();
            Text = _saved ?? ProjectSetup.DefaultSettings;
        }

        public string Text { get; set; }

        /// <exception cref="TenonException">The text is wrong; the message gives the position.</exception>
        public GenerationPlan Preview(IEnumerable<CodeGenerator> custom) => new GenerationPlan(Open(), custom, isCustomComplete: true);

        /// <summary>Adds a preset for each kind of code that the assets, or those in the folders, can give.</summary>
        /// <exception cref="TenonException">The text is wrong, or nothing can be generated from them.</exception>
        public void AddPresets(IEnumerable<string> guids)
        {
            var project = Open();
            GenerationSettings.Of(project.Options);
            var chosen = guids.Select(text => AssetGuid.TryParse(text, out var guid) ? project.Index.Find(guid) : null)
                .OfType<Asset>().ToArray();
            var before = Text;
            foreach (var generator in Generator.All)
            {
                var sources =
                    chosen.Where(item => project.Index.Assets.Any(
                        asset => Paths.IsWithin(asset.Path, item.Path) && generator.HasContent(asset)))
                        .ToArray();
                if (sources.Length == 0)
                    continue;

                // The default class of constants stays for the remaining assets, so this one needs a name of its own.
                var name = generator is Generators.ViewGenerator
                    ? "" : $", \"class\": \"{Identifiers.Of($"{sources[0].Name} {generator.Kind}", NamingStyle.Pascal)}\"";
                Add($"{{ \"kind\": \"{generator.Kind}\", \"assets\": [{string.Join(", ", sources.Select(asset => $"\"{asset.Meta.Guid}\""))}]{name} }}");
            }

            if (Text == before)
            {
                throw new TenonException(
                    "Select animator controllers, shaders, resources, files with alias tables, or folders that hold some.");
            }
        }

        /// <exception cref="TenonException">The text is wrong, or the file was changed by someone else. It is not written.</exception>
        public void Save()
        {
            GenerationSettings.Of(TenonSettings.Parse(Text));
            if (ReadSaved() != _saved)
                throw new TenonException($"{TenonSettings.Path} has changed on disk. Copy your edits, and open this page again.");
            if (Text != _saved)
                Paths.WriteAtomically(Paths.Real(ProjectSetup.SettingsPathOf(_root)), Encoding.UTF8.GetBytes(Text));
            _saved = Text;
        }

        private UnityProject Open() => new UnityProject(_root, _cache, TenonSettings.Parse(Text));

        private string? ReadSaved() =>
            Paths.Find(_root, TenonSettings.Path) is { } path ? Utf8Text.Read(path).ToString().Replace("\r\n", "\n") : null;

        private void Add(string preset)
        {
            var json = JsonValue.Parse(Utf8Text.From(Text));
            Text = Encoding.UTF8.GetString(
                json["generate"] is not { } section ? json.WithFirstEntry($"\"generate\": {{\n  \"presets\": [\n    {preset}\n  ]\n}}")
                : section["presets"] is { Kind: JsonKind.Array } presets ? presets.WithFirstEntry(preset)
                : section.WithFirstEntry($"\"presets\": [\n  {preset}\n]"));
        }
    }
}
