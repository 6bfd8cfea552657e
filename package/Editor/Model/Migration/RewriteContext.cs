using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Changes;
using Tenon.Model.Data;
using Tenon.Model.Project;
using Tenon.Model.Yaml;

namespace Tenon.Model.Migration
{
    /// <summary>What a rewrite sees of one file, and where it says what it found. It serves one thread.</summary>
    internal sealed class RewriteContext
    {
        private readonly MigrationScope _scope;
        private readonly Dictionary<AssetFile, FileChange> _changes = new Dictionary<AssetFile, FileChange>();
        private readonly HashSet<YamlDocument> _withUnknownOwner = new HashSet<YamlDocument>();
        private IReadOnlyList<StoredProperties>? _properties;

        public RewriteContext(MigrationScope scope, AssetView view)
        {
            _scope = scope;
            View = view;
        }

        public AssetView View { get; }

        public AssetFile File => View.File;

        public IReadOnlyList<YamlDocument> Documents => File.Yaml.Documents;

        /// <summary>The file's prefab overrides and the values of its presets.</summary>
        public IReadOnlyList<StoredProperties> Properties => _properties ??= StoredProperties.In(View).ToArray();

        public IEnumerable<FileChange> Changes => _changes.Values;

        public List<Remark> Obstacles { get; } = new List<Remark>();

        public List<Remark> Notes { get; } = new List<Remark>();

        /// <summary>The first place in the file that has the new name already.</summary>
        public Remark? AlreadyNew { get; private set; }

        /// <summary>The values that this file needs as they are, by path and offset.</summary>
        public List<(string Path, int Offset, Remark Reason)> Needed { get; } = new List<(string, int, Remark)>();

        /// <summary>The new steps of this file's member references, by the index of their node.</summary>
        public Dictionary<int, Linking.MemberStep[]> Relinked { get; } = new Dictionary<int, Linking.MemberStep[]>();

        /// <summary>Gives a scalar another text. It may lie in another <paramref name="file"/>.</summary>
        public void Set(YamlNode scalar, string text, string oldName, AssetFile? file = null)
        {
            if (scalar.IsScalar && scalar.Text != text)
                Add(file ?? File, scalar, Splice.OfValue(scalar, text), oldName);
        }

        public void SetKey(YamlNode entry, string key) => Add(File, entry, Splice.OfKey(entry, key), entry.Key);

        /// <summary>Says that the run must stop if anything changes a value of <paramref name="file"/>.</summary>
        public void Need(AssetFile file, YamlNode scalar, YamlNode user, string reason)
        {
            if (_scope.WhyFixed(File.Asset) == null)
                Needed.Add((file.Asset.Path, scalar.Token.Start, At(user, reason)));
        }

        /// <summary>Stops the run, unless the file is not to be changed anyway.</summary>
        public void Stop(YamlNode node, string oldName, string reason) =>
            (_scope.WhyFixed(File.Asset) == null ? Obstacles : Notes).Add(At(node, reason, oldName));

        /// <summary>Says why a name stays as it is.</summary>
        public void Leave(YamlNode node, string oldName, string reason)
        {
            if (File.Asset.Origin != AssetOrigin.CachedPackage)
                Notes.Add(At(node, reason, oldName));
        }

        /// <summary>
        /// Says that it cannot be told whose name this is. That stops the run where a file is broken, since mending it gives the answer.
        /// </summary>
        public void ReportUnknownOwner(YamlNode node, string oldName, UnknownOwner unknown)
        {
            _withUnknownOwner.Add(node.File.DocumentOf(node));
            if (unknown.IsMendable)
            {
                Stop(node, oldName, $"It cannot be told whose '{PropertyPath.ForPeople(oldName)}' this is: {unknown.Reason}.");
            }
            else
            {
                Leave(node, oldName,
                    $"'{PropertyPath.ForPeople(oldName)}' is left, since it cannot be told whose it is: {unknown.Reason}.");
            }
        }

        /// <summary>
        /// Stops the run where a search gave up and an old name may lie behind it, unless the user skips the damaged file.
        /// </summary>
        public void ReportIncomplete(IncompleteSearch search, IEnumerable<string> oldNames)
        {
            // An instance's own overrides matter, and so do the objects that point into it.
            var documents = search.Instance is { } instance
                ? Documents.Where(document => document == instance.Document || PointsInto(document, instance)) : Documents;
            foreach (var (document, name) in documents.SelectMany(_ => oldNames, (document, name) => (document, name)))
            {
                if (!UnreadFile.Mentions(document.Root.Raw, name) || _withUnknownOwner.Contains(document))
                    continue;
                var why = new UnknownOwner(search.Cause, isMendable: _scope.WhyFixed(search.Asset) == null);
                ReportUnknownOwner(document.Body, name, why);
            }
        }

        public void FoundNewName(YamlNode node)
        {
            if (AlreadyNew == null && _scope.WhyFixed(File.Asset) == null)
                AlreadyNew = At(node, "");
        }

        /// <summary>Every scalar of a script's objects, and the value of every override and preset.</summary>
        public IEnumerable<YamlNode> ScriptValues() => View.Behaviours.SelectMany(behaviour => behaviour.Body.Descendants())
            .Concat(Properties.SelectMany(set => set.Items).Select(property => property.Value))
            .Where(node => node.IsScalar);

        /// <summary>Whether a value of this file is being changed.</summary>
        public bool IsSet(YamlNode scalar) => _changes.TryGetValue(File, out var change) && change.Changes(scalar.Token.Start);

        private bool PointsInto(YamlDocument document, PrefabInstance instance) =>
            document is { ClassId: ClassIds.MonoBehaviour or ClassIds.PrefabInstance, IsStripped: false }
            && ObjectReference.Below(document.Body)
            .Any(found => found.Reference.IsLocal && !found.Node.HasKey("m_GameObject") && !found.Node.HasKey("m_TransformParent")
                && File.Find(found.Reference.FileId) is { IsStripped: true } stub
                && AssetFile.OriginOf(stub).Instance == instance.Document.FileId);

        private Remark At(YamlNode node, string message, string? oldName = null) =>
            new Remark(File.Asset.Path, node.Line, message, oldName);

        private void Add(AssetFile file, YamlNode node, Splice edit, string oldName)
        {
            if (!_changes.TryGetValue(file, out var change))
                _changes.Add(file, change = new FileChange(file));
            change.Add(edit, oldName, node.Line);
        }
    }
}
