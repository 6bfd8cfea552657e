namespace Tenon.Workspace.Usages;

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
    public LayerValue StoredName => Get("m_MethodName");

    public string MethodName => StoredName.Value.Text;

    /// <summary>Null where no layer that can be read stores one.</summary>
    public CallMode? Mode =>
        Get("m_Mode").Value.Integer is >= 0 and <= (long)CallMode.Bool and var mode ? (CallMode)mode! : (CallMode?)null;

    public bool IsOff => Get("m_CallState").Value.Integer == 0;

    /// <summary>Whether a layer that can be read says what the target is, even if that is nothing.</summary>
    public bool HasTarget => Get("m_Target").Layer != null;

    public ResolvedReference Target => _view.Graph.Follow(Owner, Get("m_Target"));

    /// <summary>Whether the target exists in the source, and the outermost instance removes it.</summary>
    public bool LosesTargetHere => Target.State == ReferenceState.Removed && Get("m_Target") is var target
        && target.Layer != Owner && _view.Graph.Follow(Owner.Source!, target).State == ReferenceState.Found;

    /// <summary>The class that Unity looks in where there is no target.</summary>
    public TypeRef? StoredTargetType => StoredTypeName.FromQualified(Get("m_TargetAssemblyTypeName").Value.Text);

    public TypeRef? ObjectArgumentType => StoredTypeName.FromQualified(Get(ArgumentType).Value.Text);

    /// <summary>Whether overrides describe the call, and its list is too short to hold it. Unity keeps such overrides.</summary>
    public bool IsPastEnd => !_stored.Exists && Count <= _index && _view.IsInEffect(Owner, EventPath);

    private long? Count => Owner.CountOf(Event.KnownPaths.Select(path => path + List).ToArray());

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
    public static IEnumerable<EventCall> In(AssetView view) =>
        view.Behaviours.SelectMany(document => StoredIn(view, new UnityObject(view.File, document)))
        .Concat(view.File.Instances.SelectMany(instance => OverriddenBy(view, instance)));

    /// <summary>The calls that an instance takes over from its source as they are. Each is anchored at the instance.</summary>
    public static IEnumerable<EventCall> InheritedBy(AssetView view, PrefabInstance instance)
    {
        var seen = OverriddenBy(view, instance).Select(KeyOf).ToHashSet();
        foreach (var owner in view.BehavioursOf(instance))
        {
            var overridden = owner.Layers.Skip(1).SelectMany(layer => layer.Overrides).Select(change => CallOf(change.Path))
                .OfType<(string, long)>();
            foreach (var (eventPath, index) in StoredIn(view, owner.Origin).Select(call => (call.EventPath, call._index))
                .Concat(overridden))
            {
                if (seen.Add((owner.FileId, eventPath, index)))
                    yield return new EventCall(view, owner, instance.SourceNode, default, eventPath, index);
            }
        }
    }

    /// <summary>Whether a property path is that of a call's target.</summary>
    public static bool IsTargetPath(string path) =>
        PropertyPath.TrySplitAtLastItem(path, out var list, out _, out var rest)
            && rest == ".m_Target" && list.EndsWith(List, StringComparison.Ordinal);

    private static (long, string, long) KeyOf(EventCall call) => (call.Owner.FileId, call.EventPath, call._index);

    private static IEnumerable<EventCall> StoredIn(AssetView view, UnityObject owner) =>
        owner.Definition!.Body.Descendants("m_PersistentCalls")
        .SelectMany(calls =>
            calls["m_Calls"].Select((call, index) => new EventCall(view, owner, call["m_MethodName"].Or(call), call, null, index)));

    /// <summary>The event and position of the call whose look-up an override changes; null for any other path.</summary>
    private static (string Event, long Index)? CallOf(string path) =>
        PropertyPath.TrySplitAtLastItem(path, out var list, out var index, out var rest) && list.EndsWith(List, StringComparison.Ordinal)
        && rest is ".m_MethodName" or ".m_Target" or ".m_Mode" or ".m_CallState" or "." + ArgumentType
            ? (list[..^List.Length], index)
            : null;

    private static IEnumerable<EventCall> OverriddenBy(AssetView view, PrefabInstance instance)
    {
        var anchors = new Dictionary<(long Target, string Event, long Index), Modification>();
        foreach (var modification in instance.Modifications)
        {
            if (CallOf(modification.Path) is not var (eventPath, index))
                continue;
            var key = (modification.Target.FileId, eventPath, index);
            if (!anchors.TryAdd(key, modification) && modification.Path.EndsWith(".m_MethodName", StringComparison.Ordinal))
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

    private LayerValue Get(string member)
    {
        if (!_stored.Exists)
            return Owner.Get(Event.KnownPaths.Select(path => $"{PropertyPath.Item(path + List, _index)}.{member}").ToArray());
        return PropertyPath.Find(_stored, member) is { Exists: true } node ? new LayerValue(Owner, node, node) : default;
    }
}
