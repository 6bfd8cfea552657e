using System;
using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Inspection;
using Tenon.Model.Project;
using Tenon.Model.Schema;
using Tenon.Model.Yaml;

namespace Tenon.Model.Stored
{
    /// <summary>
    /// A project with edits that are not saved yet, and their history. Every file sees the others as edited. It serves one thread.
    /// </summary>
    internal sealed class EditSession : IAssets
    {
        /// <summary>The most bytes of earlier versions that the history keeps. The oldest steps go first.</summary>
        private const long MaxHistory = 512 << 20;

        private readonly Dictionary<Asset, OpenFile> _files = new Dictionary<Asset, OpenFile>();
        private readonly List<Step> _done = new List<Step>(), _undone = new List<Step>();
        private Step? _step;

        public EditSession(UnityProject project, ISchema schema)
        {
            Project = project;
            Plans = new TypePlans(schema, project.Settings.Version);
        }

        public UnityProject Project { get; }

        public TypePlans Plans { get; }

        /// <summary>Changes whenever any file does.</summary>
        public int Version { get; private set; }

        public IEnumerable<OpenFile> Unsaved => _files.Values.Where(file => file.IsUnsaved);

        /// <summary>What <see cref="Undo"/> would take back; null where there is nothing.</summary>
        public string? UndoLabel => _done.LastOrDefault()?.Label;

        public string? RedoLabel => _undone.LastOrDefault()?.Label;

        /// <exception cref="TenonException">The file cannot be read.</exception>
        public OpenFile Open(Asset asset) => _files.TryGetValue(asset, out var file) ? file : _files[asset] = new OpenFile(asset);

        public AssetView ViewOf(OpenFile file) => new AssetView(file.Content, this, Plans.Schema, Plans.Version);

        /// <summary>An inspector of some objects of one class, whose edits go into this session.</summary>
        /// <exception cref="TenonException">An object's class is not on disk.</exception>
        public InspectorTree Inspect(params UnityObject[] items)
        {
            var roots = items.Select(item => new EditedObject(this, item)
                .Open() ?? throw new TenonException("The object's class is not on disk.")).ToArray<DataValue>();
            var tree = new InspectorTree(new FileHost(this), roots);
            tree.Start();
            return tree;
        }

        public AssetLookup Find(AssetGuid guid, bool isScript = false) => Project.Find(guid, isScript);

        public AssetContent Load(AssetGuid guid) => Project.Index.Find(guid) is { } asset && _files.TryGetValue(asset, out var file)
            ? new AssetContent(file.Content.Yaml.Text, file.Content, null, null)
            : Project.Store.Load(guid);

        /// <summary>Starts an undo step.</summary>
        public void Begin(string label) => _step = new Step(label);

        /// <summary>Ends the step, or with <paramref name="isKept"/> false takes back what it has done so far.</summary>
        public void End(bool isKept)
        {
            var step = _step!;
            _step = null;
            if (!isKept)
                Swap(step);
            if (!isKept || step.Others.All(other => other.Key.Bytes.AsSpan().SequenceEqual(other.Value)))
                return;
            _undone.Clear();
            _done.Add(step);
            while (_done.Count > 1 && _done.Sum(kept => kept.Others.Values.Sum(bytes => (long)bytes.Length)) > MaxHistory)
                _done.RemoveAt(0);
        }

        public void Undo() => Move(_done, _undone);

        public void Redo() => Move(_undone, _done);

        /// <summary>Gives up a file's edits for what is on disk, and with them the steps that concern it.</summary>
        public void Reload(OpenFile file)
        {
            file.Reload();
            _done.RemoveRange(0, _done.FindLastIndex(step => step.Others.ContainsKey(file)) + 1);
            _undone.Clear();
            Version++;
        }

        /// <summary>Changes a file, within a step.</summary>
        public void Edit(OpenFile file, Action<YamlEditor> edit)
        {
            if (file.Asset.Origin == AssetOrigin.CachedPackage)
                throw new TenonException($"{file.Asset.Path} is in a package that cannot be changed.");
            var editor = new YamlEditor(file.Content.Yaml);
            edit(editor);
            _step!.Others.TryAdd(file, file.Bytes);
            file.Replace(editor.ToBytes());
            Version++;
        }

        private void Move(List<Step> from, List<Step> to)
        {
            if (from.Count == 0)
                return;
            to.Add(from[from.Count - 1]);
            from.RemoveAt(from.Count - 1);
            Swap(to[to.Count - 1]);
        }

        private void Swap(Step step)
        {
            foreach (var (file, bytes) in step.Others.ToArray())
            {
                step.Others[file] = file.Bytes;
                file.Replace(bytes);
            }

            Version++;
        }

        private sealed class Step
        {
            public Step(string label) => Label = label;

            public string Label { get; }

            /// <summary>Each file on the other side of the step.</summary>
            public Dictionary<OpenFile, byte[]> Others { get; } = new Dictionary<OpenFile, byte[]>();
        }
    }
}
