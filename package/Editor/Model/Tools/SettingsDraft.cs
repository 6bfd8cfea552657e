using System.Collections.Generic;
using System.IO;
using System.Linq;
using Tenon.Model.Generation;
using Tenon.Model.Project;
using Tenon.Model.Text;
using Tenon.Model.Yaml;

namespace Tenon.Model.Tools
{
    /// <summary>
    /// Tenon's settings while someone edits them. The text is all that there is, so comments and unknown keys stay. Until it is saved or
    /// reverted it is kept in Library, where the next draft finds it.
    /// </summary>
    internal sealed class SettingsDraft
    {
        public const string KeptPath = "Library/Tenon/settings-draft.json";

        // A "generate" section would turn generation on for someone who only wanted icons.
        private const string Blank = "{\n  \"version\": 1\n}\n";
        private const int MaxProblems = 50;

        private readonly string _root;
        private readonly CacheStore _cache;
        private string? _saved;
        private string _text;

        public SettingsDraft(string root, CacheStore cache)
        {
            (_root, _cache) = (root, cache);
            _saved = ReadSaved();
            _text = _saved ?? Blank;
            if (JsonFile.Read(KeptPath, Kept, json => json.GetStrings("texts"), new List<FileProblem>()) is { Length: 1 or 2 } texts)
                (_text, _saved) = (texts[0], texts.ElementAtOrDefault(1));
            FollowFile();
        }

        public string Text
        {
            get => _text;
            set
            {
                _text = TextFile.WithLineFeeds(value);
                var texts = new[] { _text, _saved }.OfType<string>().Select(JsonValue.Quote);
                if (IsEdited)
                    TextFile.Write(Kept, $"{{ \"texts\": [{string.Join(", ", texts)}] }}");
                else if (File.Exists(Kept))
                    File.Delete(Kept);
            }
        }

        public bool IsEdited => _text != (_saved ?? Blank);

        /// <summary>Whether someone else changed the file after the edits began, as of the last <see cref="FollowFile"/>.</summary>
        public bool IsInConflict { get; private set; }

        /// <summary>Null while the text is not JSON.</summary>
        public JsonEditor? Json => Read(_text, out _);

        /// <summary>All that the command line would refuse, each with its position.</summary>
        public IEnumerable<string> Problems =>
            ProblemsIn(_text).Select(error => FileProblem.From(TenonSettings.Path, error, Utf8Text.From(_text)).ToString());

        private string Kept => Path.Combine(_root, KeptPath);

        /// <summary>Takes on what is in the file, unless there are edits. Returns whether there is anything new to show.</summary>
        public bool FollowFile()
        {
            var (saved, wasInConflict) = (ReadSaved(), IsInConflict);
            if (saved != _saved && (!IsEdited || saved == _text))
            {
                Revert();
                return true;
            }

            return (IsInConflict = saved != _saved) != wasInConflict;
        }

        public void Revert()
        {
            (_saved, IsInConflict) = (ReadSaved(), false);
            Text = _saved ?? Blank;
        }

        /// <summary>Writes the file. A mistake that the file has already, such as a key of a later Tenon, is no obstacle.</summary>
        /// <exception cref="TenonException">The text has a new mistake, or the file has changed on disk. It is not written.</exception>
        public void Save()
        {
            RefuseNewProblems();
            FollowFile();
            if (IsInConflict)
                throw new TenonException($"{TenonSettings.Path} has changed on disk, so it was not saved.");
            if (IsEdited)
                Write();
        }

        /// <summary>Saves over what someone else has written, and returns where a copy of that is; null if the file is gone.</summary>
        /// <exception cref="TenonException">The text has a new mistake. It is not written.</exception>
        public string? Overwrite()
        {
            RefuseNewProblems();
            var copy = TextFile.FreePath(Path.Combine(Path.GetDirectoryName(Kept)!, "Tenon.json.replaced"));
            var theirs = ReadSaved();
            if (theirs != null)
                TextFile.Write(copy, theirs);
            Write();
            return theirs == null ? null : Paths.Relative(_root, copy);
        }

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
            var json = new JsonEditor(Text);
            foreach (var generator in Generator.All)
            {
                var sources = chosen.Where(
                    item => project.Index.Assets.Any(asset => Paths.IsWithin(asset.Path, item.Path) && generator.HasContent(asset)))
                    .ToArray();
                if (sources.Length == 0)
                    continue;

                // The default class of constants stays for the remaining assets, so this one needs a name of its own.
                var name = generator is ViewGenerator
                    ? "" : $", \"class\": \"{Identifiers.Of($"{sources[0].Name} {generator.Kind}", NamingStyle.Pascal)}\"";
                var assets = string.Join(", ", sources.Select(asset => $"\"{asset.Meta.Guid}\""));
                json = json.With(new object[] { "generate", "presets", int.MaxValue },
                    $"{{ \"kind\": \"{generator.Kind}\", \"assets\": [{assets}]{name} }}");
            }

            Text = json.Text != Text ? json.Text : throw new TenonException(
                "Select animator controllers, shaders, resources, files with alias tables, or folders that hold some.");
        }

        private static JsonEditor? Read(string text, out TextFormatException? fault)
        {
            try
            {
                fault = null;
                return new JsonEditor(text);
            }
            catch (TextFormatException error)
            {
                fault = error;
                return null;
            }
        }

        // The readers stop at their first complaint, so each is hidden in turn to hear the next.
        private static List<TextFormatException> ProblemsIn(string text)
        {
            var json = Read(text, out var fault);
            var problems = new[] { fault }.OfType<TextFormatException>().ToList();
            while (json != null && problems.Count < MaxProblems)
            {
                try
                {
                    var settings = TenonSettings.Parse(json.Text);
                    GenerationSettings.Of(settings);
                    CheckSettings.Of(settings);
                    break;
                }
                catch (TenonException error) when (error.InnerException is TextFormatException cause)
                {
                    // An object that only lacks what was just hidden in it has no fault of its own.
                    if (problems.Count == 0 || !json.IsAround(cause, problems[^1]))
                        problems.Add(cause);
                    json = json.Blanked(cause);
                }
            }

            return problems;
        }

        private void RefuseNewProblems()
        {
            var known = Json == null ? new List<TextFormatException>() : ProblemsIn(_saved ?? Blank);
            if (ProblemsIn(_text).Find(problem => !known.Exists(old => old.Reason == problem.Reason)) is { } added)
                throw new TenonException($"Nothing was saved. {FileProblem.From(TenonSettings.Path, added)}");
        }

        private void Write()
        {
            TextFile.Write(ProjectSetup.SettingsPathOf(_root), _text);
            Revert();
        }

        private UnityProject Open() => new UnityProject(_root, _cache, TenonSettings.Parse(Text));

        private string? ReadSaved() => TextFile.Read(Paths.Find(_root, TenonSettings.Path));
    }
}
