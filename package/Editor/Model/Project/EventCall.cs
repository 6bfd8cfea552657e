using System;
using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Schema;
using Tenon.Model.Yaml;

namespace Tenon.Model.Project
{
    /// <summary>Which argument a call passes. The values are those of <c>m_Mode</c>.</summary>
    internal enum CallMode
    {
        EventDefined,
        Void,
        Object,
        Int,
        Float,
        String,
        Bool,
    }

    /// <summary>A call that a UnityEvent is wired to make, with all prefab overrides applied.</summary>
    internal sealed class EventCall
    {
        private const string List = ".m_PersistentCalls.m_Calls";
        private const string ArgumentType = "m_Arguments.m_ObjectArgumentAssemblyTypeName";

        /// <summary>Bounds the search for inherited calls in prefabs whose instances multiply at every level.</summary>
        private const int MaxInherited = 10_000;

        private readonly AssetView _view;
        private readonly YamlNode _stored;
        private readonly long _index;
        private string? _eventPath;
        private FieldPath? _event;

        private EventCall(AssetView view, UnityObject owner, YamlNode anchor, YamlNode stored, string? eventPath, long index)
        {
            _view = view;
            Owner = owner;
            Anchor = anchor;
            _stored = stored;
            _eventPath = eventPath;
            _index = index;
        }

        /// <summary>The object that has the event.</summary>
        public UnityObject Owner { get; }

        /// <summary>The value in the viewed file that says most about the call: its method's name, where the file has that.</summary>
        public YamlNode Anchor { get; }

        public string EventPath => _eventPath ??= PropertyPath.Of(_stored.Parent.Parent.Parent);

        /// <summary>The event's field.</summary>
        public FieldPath Event => _event ??= _view.Fields.Resolve(Owner, EventPath);

        /// <summary>Where the method's name is stored, which may be in a prefab that the viewed file uses.</summary>
        public StoredValue StoredName => Get("m_MethodName");

        public string MethodName => StoredName.Value.Text;

        /// <summary>Null where no layer that can be read stores one.</summary>
        public CallMode? Mode =>
            Get("m_Mode").Value.Integer is >= 0 and <= (long)CallMode.Bool and var mode ? (CallMode)mode! : (CallMode?)null;

        public bool IsOff => Get("m_CallState").Value.Integer == 0;

        /// <summary>Whether a layer that can be read says what the target is, even if that is nothing.</summary>
        public bool HasTarget => Get("m_Target").Layer != null;

        public Link Target => _view.Graph.Follow(Owner, Get("m_Target"));

        /// <summary>Whether the target exists in the source, and the outermost instance removes it.</summary>
        public bool LosesTargetHere => Target.State == LinkState.Removed && Get("m_Target") is var target
            && target.Layer != Owner && _view.Graph.Follow(Owner.Source!, target).State == LinkState.Found;

        /// <summary>The class that Unity looks in where there is no target.</summary>
        public TypeRef? StoredTargetType => StoredTypeName.FromQualified(Get("m_TargetAssemblyTypeName").Value.Text);

        public TypeRef? ObjectArgumentType => StoredTypeName.FromQualified(Get(ArgumentType).Value.Text);

        /// <summary>Whether overrides describe the call, and its list is too short to hold it. Unity keeps such overrides.</summary>
        public bool IsPastEnd => !_stored.Exists && Count <= _index && _view.IsInEffect(Owner, EventPath);

        private long? Count => Owner.CountOf(Event.Spellings.Select(path => path + List).ToArray());

        /// <summary>Whether the event still exists and is long enough to make this call.</summary>
        public Answer IsInEffect
        {
            get
            {
                if (_stored.Exists ? Event.IsRead == Answer.No : !_view.IsInEffect(Owner, PropertyPath.Item(EventPath + List, _index)))
                    return Answer.No;

                // Without the class, an event is known to exist only if the innermost prefab stores it.
                var isKnown = _stored.Exists || Event.IsRead == Answer.Yes
                    || (Owner.Definition != null && Owner.Origin.Get(EventPath).Layer != null);
                return isKnown && (_stored.Exists || Count != null) ? Answer.Yes : Answer.Unknown;
            }
        }

        /// <summary>The calls that a file stores, and those whose look-up its overrides change.</summary>
        public static IEnumerable<EventCall> In(AssetView view) => In(view, view.File);

        /// <summary>The calls that an instance takes over from its source as they are. Each is anchored at the instance.</summary>
        public static IEnumerable<EventCall> InheritedBy(AssetView view, PrefabInstance instance)
        {
            var steps = MaxInherited;
            var overridden = new HashSet<(long, string, long)>(OverriddenBy(view, instance).Select(KeyOf));
            return Through(instance, 0).Where(call => overridden.Add(KeyOf(call))).ToArray();

            IEnumerable<EventCall> Through(PrefabInstance outer, int depth)
            {
                if (depth >= ObjectGraph.MaxNesting || --steps < 0 || view.Graph.SourceOf(outer) is not { } source)
                    yield break;
                foreach (var call in In(view, source).Concat(source.Instances.SelectMany(nested => Through(nested, depth + 1))))
                {
                    if (--steps >= 0 && view.Graph.Inside(outer, call.Owner.FileId).Target is { } owner)
                        yield return new EventCall(view, owner, outer.SourceNode, default, call.EventPath, call._index);
                }
            }
        }

        /// <summary>Whether a property path is that of a call's target.</summary>
        public static bool IsTargetPath(string path) =>
            PropertyPath.TrySplitAtLastItem(path, out var list, out _, out var rest)
                && rest == ".m_Target" && list.EndsWith(List, StringComparison.Ordinal);

        /// <summary>The types that an event passes; null for a class that is not known to be a UnityEvent.</summary>
        public static IReadOnlyList<TypeRef>? ArgumentsOf(Lineage type)
        {
            const string Name = "UnityEngine.Events.UnityEvent";
            return (type.Level(Name) ?? type.Level(Name + "`1") ?? type.Level(Name + "`2")
                ?? type.Level(Name + "`3") ?? type.Level(Name + "`4"))?.Arguments;
        }

        private static (long, string, long) KeyOf(EventCall call) => (call.Owner.FileId, call.EventPath, call._index);

        private static IEnumerable<EventCall> In(AssetView view, AssetFile file)
        {
            foreach (var document in file.Yaml.Documents.Where(
                document => document.ClassId == ClassIds.MonoBehaviour && !document.IsStripped))
            {
                foreach (var calls in document.Body.Descendants("m_PersistentCalls"))
                {
                    var index = 0;
                    foreach (var call in calls["m_Calls"])
                    {
                        yield return new EventCall(view, new UnityObject(file, document),
                            call["m_MethodName"].Or(call), call, null, index++);
                    }
                }
            }

            foreach (var call in file.Instances.SelectMany(instance => OverriddenBy(view, instance)))
                yield return call;
        }

        private static IEnumerable<EventCall> OverriddenBy(AssetView view, PrefabInstance instance)
        {
            var anchors = new Dictionary<(long Target, string Event, long Index), Modification>();
            foreach (var modification in instance.Modifications.SelectMany(group => group))
            {
                if (!PropertyPath.TrySplitAtLastItem(modification.Path, out var list, out var index, out var rest)
                    || !list.EndsWith(List, StringComparison.Ordinal)
                    || rest is not (".m_MethodName" or ".m_Target" or ".m_Mode" or ".m_CallState" or "." + ArgumentType))
                {
                    continue;
                }

                var key = (modification.Target.FileId, list.Substring(0, list.Length - List.Length), index);
                if (!anchors.TryAdd(key, modification) && rest == ".m_MethodName")
                    anchors[key] = modification;
            }

            foreach (var (key, modification) in anchors)
            {
                var anchor = modification.Path.EndsWith(".m_Target", StringComparison.Ordinal)
                    ? modification.Reference : modification.Value;
                if (view.TargetOf(instance, modification) is { } owner)
                    yield return new EventCall(view, owner, anchor.Or(modification.Node), default, key.Event, key.Index);
            }
        }

        private StoredValue Get(string member)
        {
            if (!_stored.Exists)
                return Owner.Get(Event.Spellings.Select(path => $"{PropertyPath.Item(path + List, _index)}.{member}").ToArray());
            return PropertyPath.Find(_stored, member) is { Exists: true } node ? new StoredValue(Owner, node, node) : default;
        }
    }
}
