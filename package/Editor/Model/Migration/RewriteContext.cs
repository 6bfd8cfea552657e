using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Project;
using Tenon.Model.Yaml;

namespace Tenon.Model.Migration
{
    /// <summary>What a rewrite sees of one file, and where it says what it found. It serves one thread.</summary>
    internal sealed class RewriteContext
    {
        private readonly MigrationScope _scope;
        private readonly Dictionary<AssetFile, FileChange> _changes = new Dictionary<AssetFile, FileChange>();
        private IReadOnlyList<PropertySet>? _properties;
        private int[]? _parents;

        public RewriteContext(MigrationScope scope, AssetView view)
        {
            _scope = scope;
            View = view;
        }

        public AssetView View { get; }

        public AssetFile File => View.File;

        public IReadOnlyList<YamlDocument> Documents => File.Yaml.Documents;

        /// <summary>The file's prefab overrides and the values of its presets.</summary>
        public IReadOnlyList<PropertySet> Properties => _properties ??= PropertySet.In(View).ToArray();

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
                Add(file ?? File, scalar, Respelling.OfValue(scalar, text), oldName);
        }

        public void SetKey(YamlNode entry, string key) => Add(File, entry, Respelling.OfKey(entry, key), entry.Key);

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
        public void Doubt(YamlNode node, string oldName, Doubt doubt)
        {
            if (doubt.IsMendable)
                Stop(node, oldName, $"It cannot be told whose '{PropertyPath.ForPeople(oldName)}' this is: {doubt.Reason}.");
            else
                Leave(node, oldName, $"'{PropertyPath.ForPeople(oldName)}' is left, since it cannot be told whose it is: {doubt.Reason}.");
        }

        public void FoundNewName(YamlNode node)
        {
            if (AlreadyNew == null && _scope.WhyFixed(File.Asset) == null)
                AlreadyNew = At(node, "");
        }

        /// <summary>The same as <see cref="YamlNode.Parent"/>, in constant time.</summary>
        public YamlNode ParentOf(YamlNode node)
        {
            if (_parents == null)
            {
                var tokens = File.Yaml.Tokens;
                _parents = new int[Documents[Documents.Count - 1].Root.Token.Next];
                for (var parent = 0; parent < _parents.Length; parent++)
                {
                    for (var child = parent + 1; child < tokens[parent].Next; child = tokens[child].Next)
                        _parents[child] = parent + 1;
                }
            }

            return _parents[node.Index] == 0 ? default : new YamlNode(File.Yaml, _parents[node.Index] - 1);
        }

        /// <summary>Every scalar of a script's objects, and the value of every override and preset.</summary>
        public IEnumerable<YamlNode> ScriptValues() => View.Behaviours.SelectMany(behaviour => behaviour.Body.Descendants())
            .Concat(Properties.SelectMany(set => set.Items).Select(property => property.Value))
            .Where(node => node.IsScalar);

        /// <summary>Whether a value of this file is being changed.</summary>
        public bool IsSet(YamlNode scalar) => _changes.TryGetValue(File, out var change) && change.Changes(scalar.Token.Start);

        private Remark At(YamlNode node, string message, string? oldName = null) =>
            new Remark(File.Asset.Path, node.Line, message, oldName);

        private void Add(AssetFile file, YamlNode node, Respelling edit, string oldName)
        {
            if (!_changes.TryGetValue(file, out var change))
                _changes.Add(file, change = new FileChange(file));
            change.Add(edit, oldName, node);
        }
    }
}
