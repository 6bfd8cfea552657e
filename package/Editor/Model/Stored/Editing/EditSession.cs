using System;
using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Inspection;
using Tenon.Model.Project;
using Tenon.Model.Schema;
using Tenon.Model.Text;
using Tenon.Model.Yaml;

namespace Tenon.Model.Stored
{
    /// <summary>
    /// A project with edits that are not saved yet, and their history. Every file sees the others as edited. It serves one thread.
    /// </summary>
    internal sealed class EditSession : IAssets
    {
        private readonly Dictionary<string, OpenFile> _files = new Dictionary<string, OpenFile>();
        private readonly Dictionary<OpenFile, AssetView> _views = new Dictionary<OpenFile, AssetView>();
        private Step? _step;

        public EditSession(UnityProject project, ISchema schema)
        {
            Project = project;
            Plans = new TypePlans(schema, project.Settings.Version);
        }

        public UnityProject Project { get; private set; }

        public TypePlans Plans { get; private set; }

        public History History { get; } = new History();

        /// <summary>Changes whenever any file does.</summary>
        public int Version { get; private set; }

        /// <summary>Changes whenever a file may have gained or lost objects, which no edit of a value does.</summary>
        public int Replacements { get; private set; }

        public IEnumerable<OpenFile> Unsaved => _files.Values.Where(file => file.IsUnsaved);

        public IEnumerable<OpenFile> Conflicts => _files.Values.Where(file => file.IsInConflict);

        /// <summary>The file at a path, if it is open.</summary>
        public OpenFile? At(string path) => _files.GetValueOrDefault(path);

        /// <exception cref="TenonException">The file cannot be read.</exception>
        public OpenFile Open(string path) => At(path)
            ?? Open(Project.Index.At(path) ?? throw new TenonException($"{path} is not in the project."));

        /// <inheritdoc cref="Open(string)"/>
        public OpenFile Open(Asset asset) => At(asset.Path) ?? (_files[asset.Path] = new OpenFile(asset, Project.Fence));

        public AssetView ViewOf(OpenFile file) => _views.TryGetValue(file, out var view) ? view : _views[file] = ViewOf(file.Content);

        public AssetView ViewOf(AssetFile file) => new AssetView(file, this, Plans.Schema, Plans.Version);

        /// <summary>An inspector of some objects of one class, by their script where that is on disk and else by what they store.</summary>
        public InspectorTree Inspect(params ObjectAddress[] addresses)
        {
            var owners = addresses.Select(address => new EditedObject(this, address)).ToArray();
            return Inspect(owners.All(owner => owner.HasScript) ? owners.Select(owner => owner.Open()!).ToArray()
                : RawValues.Fields(
                    owners, keys => keys.Where(key => RawValues.IsData(key) || (key == "m_Name" && owners[0].Item.Definition == null))));
        }

        /// <summary>An inspector of values of <see cref="EditedObject"/>s.</summary>
        public InspectorTree Inspect(IReadOnlyList<FileValue> roots)
        {
            var tree = new InspectorTree(new FileHost(this), roots);
            tree.Start(callsHooks: false);
            return tree;
        }

        public AssetLookup Find(AssetGuid guid, bool isScript = false) => Project.Find(guid, isScript);

        public AssetContent Load(AssetGuid guid) => Project.Index.Find(guid) is { } asset ? Load(asset) : default;

        /// <summary>A file as it is edited, without opening it.</summary>
        public AssetContent Load(Asset asset) => At(asset.Path) is { } file
            ? new AssetContent(file.Content.Yaml.Text, file.Content, null, null)
            : Project.Store.Load(asset);

        /// <summary>Starts an undo step.</summary>
        public void Begin(string label) => _step = new Step(label);

        /// <summary>Ends the step, or with <paramref name="isKept"/> false takes back what it has done so far.</summary>
        public void End(bool isKept)
        {
            var step = _step!;
            _step = null;
            if (!isKept)
                Change(step.Swap);
            else if (!step.Others.All(other => OpenFile.Same(other.Key.Bytes, other.Value)))
                History.Add(step);
        }

        public void Undo() => Change(History.Undo, History.Last?.IsReplacement == true);

        public void Redo() => Change(History.Redo, History.Next?.IsReplacement == true);

        /// <summary>Undoes a step without trace, if it is still the last. A value that is being typed replaces itself so.</summary>
        public void TakeBack(Step? step)
        {
            if (step != null && step == History.Last)
                Change(History.TakeBack);
        }

        /// <summary>Changes a file, within a step.</summary>
        public void Edit(OpenFile file, Action<YamlEditor> edit)
        {
            if (file.Asset.Origin == AssetOrigin.CachedPackage)
                throw new TenonException($"{file.Asset.Path} is in a package that cannot be changed.");
            var editor = new YamlEditor(file.Content.Yaml);
            edit(editor);
            _step!.Others.TryAdd(file, file.Bytes);
            Change(() => file.Replace(editor.ToBytes()));
        }

        /// <summary>Gives a file other content, as one step.</summary>
        /// <exception cref="TenonException">The content is not Unity's YAML.</exception>
        public void Replace(OpenFile file, string label, byte[] bytes)
        {
            RequireReadable(file, bytes);
            _step = new Step(label) { IsReplacement = true, Others = { [file] = file.Bytes } };
            Change(() => file.Replace(bytes), isReplacement: true);
            End(isKept: true);
        }

        /// <summary>
        /// Ends a conflict with some content, which the next save writes over what is on disk. Undo gives the edits back.
        /// </summary>
        /// <exception cref="TenonException">The content is not Unity's YAML, and the conflict stays.</exception>
        public void Resolve(OpenFile file, string label, byte[]? onDisk, byte[]? content)
        {
            if (content != null)
                RequireReadable(file, content);
            if (content != file.Bytes)
                History.Forget(file);
            file.Accept(onDisk);
            if (content != null)
                Replace(file, label, content);
            else
                Change(() => _files.Remove(file.Asset.Path), isReplacement: true);
        }

        /// <summary>
        /// Moves on to the project as it is on disk now. A file that has changed there is read again, or is in conflict if it has edits.
        /// </summary>
        public void Rebase(UnityProject project, ISchema schema) => Change(() =>
        {
            (Project, Plans) = (project, new TypePlans(schema, project.Settings.Version));
            var kept = Unsaved.Concat(History.Files).Distinct().ToArray();
            _files.Clear();
            foreach (var file in kept)
            {
                var moved = project.Index.Find(file.Asset.Meta.Guid) is { } found && !kept.Any(other => other.Asset.Path == found.Path)
                    ? found : null;
                file.MoveTo(project.Index.At(file.Asset.Path) ?? moved ?? file.Asset, project.Fence);
                if ((file.IsInConflict = HasChanged(file)) && !file.IsUnsaved)
                    History.Forget(file);
                else
                    _files[file.Asset.Path] = file;
            }
        });

        private static bool HasChanged(OpenFile file)
        {
            try
            {
                var onDisk = file.ReadDisk();
                if (OpenFile.Same(onDisk, file.Bytes))
                    file.Accept(file.Bytes);
                return !OpenFile.Same(onDisk, file.Saved);
            }
            catch (TenonException)
            {
                return true;
            }
        }

        private static void RequireReadable(OpenFile file, byte[] bytes)
        {
            if (new AssetReader().Read(file.Asset.With(bytes)) is { File: null } content)
                throw new TenonException(content.WhyUnread(file.Asset).ToString());
        }

        private void Change(Action change, bool isReplacement = false)
        {
            change();
            _views.Clear();
            Version++;
            Replacements += isReplacement ? 1 : 0;
        }
    }
}
