using System.Globalization;
using Tenon.Workspace.Values;

namespace Tenon.Workspace.Editing;

/// <summary>
/// The objects that are to be added to a file, and where Unity would put them. A scene or asset is ordered by id. A prefab has its
/// GameObjects by id, each followed by its components, and then its instances by id, each followed by its stubs.
/// </summary>
internal sealed class NewDocuments(AssetFile file)
{
    private readonly List<(int Position, long Group, long Id, string Header, string TypeName, YamlValue Body)> _added = [];
    private readonly HashSet<long> _ids = [];
    private readonly Dictionary<int, (long Highest, int Position)[]> _byClass = [];

    private IReadOnlyList<YamlDocument> Documents => file.Yaml.Documents;

    /// <summary>Takes some ids in a row that nothing in the file has, and returns the first.</summary>
    public long Reserve(IdSource ids, int count = 1)
    {
        // Unity's ids have 31 bits in a scene, and 63 elsewhere.
        var first = ids.Next(file.Asset.IsScene ? 31 : 63, id => Enumerable.Range(0, count).All(step => IsFree(id + step)));
        _ids.UnionWith(Enumerable.Range(0, count).Select(step => first + step));
        return first;
    }

    /// <param name="classId">The number of the object's class.</param>
    /// <param name="typeName">The name of that class.</param>
    /// <param name="id">An id from <see cref="Reserve"/>.</param>
    /// <param name="body">The object's fields.</param>
    /// <param name="gameObject">For a component, its GameObject, which may be new too.</param>
    public void Add(int classId, string typeName, long id, YamlValue body, UnityObject? gameObject = null) =>
        Add(classId, typeName, id, body, PlaceOf(classId, id, gameObject), isStripped: false);

    /// <summary>Adds the transform of a new GameObject, or the stub of a new instance's object, right after that.</summary>
    public void AddAfter(long ownerId, int classId, string typeName, long id, YamlValue body, bool isStripped = false)
    {
        var owner = _added.FindLast(added => added.Id == ownerId);
        Add(classId, typeName, id, body, file.Asset.IsPrefab ? (owner.Position, owner.Group) : PlaceOf(classId, id, null), isStripped);
    }

    /// <summary>Adds a stub if a value is a reference to an object of an instance that has none yet.</summary>
    public void AddStubFor(YamlValue value, ValueBuilder builder)
    {
        if (value is { IsReference: true, Children: [var only] } && long.TryParse(only.Value.Text, CultureInfo.InvariantCulture, out var id)
            && builder.Targets.TryGetValue(id, out var item))
        {
            ReferenceTo(item);
        }
    }

    /// <summary>
    /// The reference to an object of this file. An object of an instance gets a stub, since Unity points at no other entry.
    /// </summary>
    /// <exception cref="TenonException">The object's class is not known.</exception>
    public YamlValue ReferenceTo(UnityObject item)
    {
        if (item.Instance is { } instance && file.Find(item.FileId) == null && _ids.Add(item.FileId))
        {
            var shape = item.Shape
                ?? throw new TenonException("An object inside a model can be pointed at only after Unity has done so once.");
            var body = Stub(NewOverrides.TargetIn(instance, item.SourceId), instance.Document.FileId, shape);
            var place = file.Asset.IsPrefab ? (AfterStubsOf(instance, item.FileId), 0) : PlaceOf(shape.ClassId, item.FileId, null);
            Add(shape.ClassId, shape.TypeName, item.FileId, body, place, isStripped: true);
        }

        return UnityYaml.Local(item.FileId);
    }

    /// <summary>The fields of a stub for an object of an instance's source.</summary>
    public static YamlValue Stub(YamlValue source, long instanceId, YamlDocument shape)
    {
        (string, YamlValue)[] origin =
            [("m_CorrespondingSourceObject", source), ("m_PrefabInstance", UnityYaml.Local(instanceId)), ("m_PrefabAsset", UnityYaml.Null)];
        (string, YamlValue)[] script = shape.ClassId != ClassIds.MonoBehaviour ? [] :
        [
            ("m_GameObject", UnityYaml.Null), ("m_Enabled", "1"), ("m_EditorHideFlags", "0"),
                ("m_Script", YamlValue.From(shape.Body["m_Script"])),
            ("m_Name", ""), ("m_EditorClassIdentifier", shape.Body["m_EditorClassIdentifier"].Text),
        ];
        return YamlValue.Mapping([.. origin, .. script]);
    }

    public void WriteTo(YamlEditor editor)
    {
        foreach (var added in _added.OrderBy(added => added.Position).ThenBy(added => added.Group))
            editor.InsertDocument(added.Position, added.Header, added.TypeName, added.Body);
    }

    private bool IsFree(long id) => file.Find(id) == null && !_ids.Contains(id);

    private void Add(int classId, string typeName, long id, YamlValue body, (int Position, long Group) place, bool isStripped) =>
        _added.Add(
        (place.Position, place.Group, id, FormattableString.Invariant($"--- !u!{classId} &{id}{(isStripped ? " stripped" : "")}"),
            typeName, body));

    /// <summary>The position before which a new object goes, and its order among the new ones there.</summary>
    private (int Position, long Group) PlaceOf(int classId, long id, UnityObject? gameObject)
    {
        if (!file.Asset.IsPrefab)
            return (FirstAbove(id, 0), id);
        if (classId == ClassIds.PrefabInstance)
            return (FirstAbove(id, classId), long.MaxValue);
        if (gameObject == null)
            return (Math.Min(FirstAbove(id, ClassIds.GameObject), FirstAbove(long.MinValue, ClassIds.PrefabInstance)), id);
        if (file.Find(gameObject.FileId) is not { } owner)
            return (AfterStubsOf(gameObject.Instance!, gameObject.FileId), 1);
        var position = file.Yaml.PositionOf(owner.Root) + 1;
        while (position < Documents.Count && ObjectReference.From(Documents[position].Body["m_GameObject"]).FileId == owner.FileId)
            position++;
        return (position, long.MinValue);
    }

    private int AfterStubsOf(PrefabInstance instance, long id)
    {
        var position = file.Yaml.PositionOf(instance.Document.Root) + 1;
        while (position < Documents.Count && Documents[position] is var next && next.ClassId != ClassIds.PrefabInstance
            && (!next.IsStripped || next.FileId < id))
        {
            position++;
        }

        return position;
    }

    /// <summary>The position of the first object of a class, or with 0 of any class, whose id is above some id.</summary>
    private int FirstAbove(long id, int classId)
    {
        if (!_byClass.TryGetValue(classId, out var steps))
        {
            // Only an object whose id is above all before it can be the first above some id, and those are in order.
            var highest = long.MinValue;
            _byClass[classId] = steps = [.. Documents.Index()
                .Where(entry => classId == 0 || (entry.Item.ClassId == classId && !entry.Item.IsStripped))
                .Where(entry => highest < (highest = Math.Max(highest, entry.Item.FileId)))
                .Select(entry => (entry.Item.FileId, entry.Index))];
        }

        var index = ~Array.BinarySearch(steps, (id, int.MaxValue));
        return index < steps.Length ? steps[index].Position : Documents.Count;
    }
}
