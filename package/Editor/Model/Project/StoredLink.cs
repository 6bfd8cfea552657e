using System;
using System.Collections.Generic;
using System.Linq;
using System.Text;
using Tenon.Linking;
using Tenon.Model.Schema;
using Tenon.Model.Yaml;

namespace Tenon.Model.Project
{
    /// <summary>
    /// A path of members that a file stores: that of a member reference or callback, or that of a value inside a stored argument.
    /// They are told by their keys, so the script that holds them need not be on disk.
    /// </summary>
    internal sealed class StoredLink
    {
        public const string ClassKey = "memberClass";

        private const string PathKey = "memberPath", ArgumentKey = "argumentKey";

        private static readonly byte[][] Marks = { Encoding.ASCII.GetBytes(PathKey), Encoding.ASCII.GetBytes(ArgumentKey) };

        private readonly AssetView _view;
        private readonly Func<string, YamlNode> _valueAt;
        private readonly string _link;

        private StoredLink(AssetView view, UnityObject? item, string path, YamlNode node, Func<string, YamlNode> valueAt)
        {
            (_view, Item, Node, _valueAt) = (view, item, node, valueAt);
            var end = path.EndsWith(PathKey, StringComparison.Ordinal) ? path.Length - PathKey.Length - 1
                : path.LastIndexOf(".arguments.Array.", StringComparison.Ordinal);
            _link = path.Substring(0, Math.Max(0, end));
            Position = path.EndsWith(PathKey, StringComparison.Ordinal) ? null : node.Text.Split('.')[0];
            Steps = Parse(Position == null ? node.Text : node.Text.Substring(Math.Min(node.Text.Length, Position.Length + 1)));
        }

        /// <summary>The object that has it; null in a preset, or where an instance's source cannot be read.</summary>
        public UnityObject? Item { get; }

        public YamlNode Node { get; }

        public MemberStep[] Steps { get; }

        /// <summary>For a value inside an argument, the text of its parameter's position; otherwise null.</summary>
        public string? Position { get; }

        /// <summary>The link's own path, also for a value inside one of its arguments.</summary>
        public string MemberPath => _valueAt($"{_link}.{PathKey}").Text;

        public string StoredClass => _valueAt($"{_link}.{ClassKey}").Text;

        public string Description => Item == null ? PropertyPath.ForPeople(_link) : _view.Describe(Item, _link);

        /// <summary>The target's class, or else the stored one as the code has it; null where neither is known.</summary>
        public TypeRef? Class => Item != null && _view.Graph.Follow(Item, Item.Get(_link + ".memberTarget")).Target is { } target
            && _view.Scripts.ClassOf(target) is { } actual && _view.Schema.Find(actual.Assembly, actual.FullName) != null ? actual
            : new MemberLookup(_view.Schema).Present(StoredTypeName.FromQualified(StoredClass));

        /// <summary>The type that <see cref="Steps"/> start from; null where it is not known.</summary>
        public TypeRef? Start => Position == null || Class is not { } type ? Class
            : new MemberLookup(_view.Schema).Follow(type, Parse(MemberPath)) is { Exists: Answer.Yes, Members: { Count: > 0 } } path
                && int.TryParse(Position, out var position) ? path.Last.Takes.ElementAtOrDefault(position) : null;

        /// <summary>Those that are assigned and well formed.</summary>
        public static IEnumerable<StoredLink> In(AssetView view)
        {
            var file = view.File;
            if (!Marks.Any(mark => file.Yaml.Text.Content.IndexOf(mark) >= 0))
                return Enumerable.Empty<StoredLink>();
            static bool IsLink(string path) => path.EndsWith("." + PathKey, StringComparison.Ordinal) || path.EndsWith("]." + ArgumentKey,
                StringComparison.Ordinal);
            var stored = view.Behaviours.Select(document => new UnityObject(file, document)).SelectMany(item =>
                item.Definition!.Body.Descendants(PathKey).Concat(item.Definition.Body.Descendants(ArgumentKey))
                    .Select(node => new StoredLink(view, item, PropertyPath.Of(node), node, path => item.Get(path).Value)));
            var overridden = file.Instances.SelectMany(
                instance => instance.Modifications.SelectMany(group => group).Where(change => IsLink(change.Path))
                .Select(change => view.TargetOf(instance, change) is var item && item != null
                    ? new StoredLink(view, item, change.Path, change.Value, path => item.Get(path).Value)
                    : new StoredLink(view, null, change.Path, change.Value,
                        path => instance.Find(change.Target.FileId, path)?.Value ?? default)));
            var preset = file.Yaml.Documents.Where(document => document.ClassId == ClassIds.Preset)
                .Select(document => document.Body["m_Properties"].Select(node => new Modification(node)).ToArray())
                .SelectMany(all => all.Where(change => IsLink(change.Path)).Select(change =>
                    new StoredLink(view, null, change.Path, change.Value,
                        path => all.LastOrDefault(other => other.Path == path)?.Value ?? default)));
            return stored.Concat(overridden).Concat(preset)
                .Where(link => link.Steps.Length > 0 && link._valueAt($"{link._link}.{ClassKey}").Exists);
        }

        /// <summary>The text to store for other steps.</summary>
        public string TextOf(IEnumerable<MemberStep> steps) => (Position == null ? "" : Position + ".") + MemberStep.Join(steps);

        private static MemberStep[] Parse(string path)
        {
            try
            {
                return path.Length == 0 ? Array.Empty<MemberStep>() : MemberStep.Parse(path);
            }
            catch (TenonException)
            {
                return Array.Empty<MemberStep>();
            }
        }
    }
}
