using Tenon.Inspection;

namespace Tenon.Workspace.Values;

/// <summary>
/// A value in a file, with the overrides of all prefab instances around it applied. What a file lacks has its initial value.
/// </summary>
internal sealed class FileValue : DataValue
{
    private readonly int _index = -1;
    private readonly bool _isManagedObject;
    private readonly long? _fixedId;
    private Location? _location;

    public FileValue(StoredObject owner, Slot slot)
        : base(owner.Plans, null, slot) => Owner = owner;

    private FileValue(FileValue parent, Slot slot, int index = -1, bool isManagedObject = false, long? fixedId = null)
        : base(parent.Plans, parent, slot) => (Owner, _index, _isManagedObject, _fixedId) = (parent.Owner, index, isManagedObject, fixedId);

    public StoredObject Owner { get; }

    public override string Path => KnownPaths[0];

    /// <summary>The path as the fields are called now, and then under those former names that the object stores.</summary>
    public string[] KnownPaths => Located.Paths ??= FindPaths();

    /// <summary>The value where the object is defined, under all overrides.</summary>
    public YamlNode Base => Located.Node;

    /// <summary>The value under all overrides, or where the file lacks it what it starts as; absent where neither is known.</summary>
    public YamlNode BaseOrInitial => Base.Exists ? Base : Initial;

    /// <summary>The value that counts, and the layer that has it. No layer has a value that is still as it starts.</summary>
    public LayerValue Stored
    {
        get
        {
            if (OverrideAt("") is { Layer: not null } overridden)
                return overridden;
            return Base.Exists ? new LayerValue(Owner.Item.Origin, Base, Base) : default;
        }
    }

    /// <summary>The overrides in the object's own file of the value and of what lies in it, less those that Unity never reverts.</summary>
    public IEnumerable<Modification> Overrides =>
        KnownPaths.SelectMany(Owner.Item.Overrides.Under).Where(change => !RootOverrides.Has(Owner.View, Owner.Item, change.Path));

    public bool IsOverridden => Overrides.Any();

    public override int Layers => Owner.Item.Layers.Count() - 1;

    public override int? Count
    {
        get
        {
            if (Slot.Form != SlotForm.List || !Slot.IsSaved)
                return null;
            if (OverrideAt(PropertyPath.SizeSuffix).Value.Integer is not { } size)
                return BaseCount;
            return size > MaxRows ? null : (int)Math.Max(size, 0);
        }
    }

    public override object? Identity
    {
        get
        {
            if (Slot.Form == SlotForm.Managed)
                return Content?.Identity;
            return Parent == null ? StoredObject.KeyOf(Owner.Item) : StoredObject.KeyOf(Owner.Item) + "/" + Path;
        }
    }

    public override string? MissingType => StoredClass is { } type && Defined(type) == null
        ? StableWrappers.IdOf(type.FullName) ?? TypeRef.ForPeople(type.FullName)
        : null;

    public long? ManagedId => Slot.Form == SlotForm.Managed && Stored.Value.Or(Initial) is var held ? held.First.Or(held).Integer : null;

    /// <summary>The class that a managed reference names, on disk or not.</summary>
    public TypeRef? StoredClass => ManagedId is >= 0 and var id ? Owner.Item.ManagedTypeOf(id) : null;

    public FileValue? Outer => (FileValue?)Parent;

    /// <summary>Its position in its list; -1 for a value that is no item.</summary>
    public int Index => _index;

    private Location Located => _location?.Item == Owner.Item ? _location : _location = Locate();

    private YamlNode Initial => Located.Initial ??= FindInitial();

    private int? BaseCount
    {
        get
        {
            var node = BaseOrInitial;
            if (!node.IsScalar)
                return node.IsSequence ? node.Count : null;
            return PackedSizeOf(Slot, Plans) is > 0 and var size ? node.Raw.Length / (2 * size) : 0;
        }
    }

    /// <summary>The bytes of an item where Unity writes a list as one run of hex digits; otherwise 0.</summary>
    public static int PackedSizeOf(Slot list, TypePlans plans) => list.Item switch
    {
        { Form: SlotForm.Leaf, Type.IsPrimitive: true, Kinds: not ValueKinds.Real } item => Numbers.SizeOf(item.Type.FullName),
        { Form: SlotForm.Leaf, Kinds: ValueKinds.Enum } item => plans.EnumOf(item.Type).Size,
        _ => 0,
    };

    public override FileValue Child(Slot slot) => new(this, slot);

    public override FileValue Item(int index) => new(this, Slot.Item!, index);

    /// <summary>The same place, read through another slot.</summary>
    public FileValue As(Slot slot) => Outer == null ? new FileValue(Owner, slot)
        : new FileValue(Outer, slot, _index, _isManagedObject, _fixedId);

    /// <summary>The object of a managed reference, or the one with another id, read through a slot.</summary>
    public FileValue HeldAs(Slot slot, long? id = null) => new(this, slot, isManagedObject: true, fixedId: id);

    /// <summary>The same place in another reading of the object. Managed objects on the way keep their ids.</summary>
    public FileValue In(StoredObject other) => Outer == null
        ? new FileValue(other, Slot)
        : new FileValue(Outer.In(other), Slot, _index, _isManagedObject, _isManagedObject ? HeldId : null);

    public override object? ReadHeld()
    {
        if (!Slot.IsSaved)
            return Evaluator.Plain(Evaluator.ValueOf(Slot.Origin!, Parent!)) is var computed and not DataValue ? computed : Unknown.Value;
        return Slot.Form switch
        {
            SlotForm.Managed when ManagedId == null => Unknown.Value,
            SlotForm.Managed when StoredClass == null => null,
            SlotForm.List when Count == null => Unknown.Value,
            SlotForm.Leaf => ReadLeaf(),
            _ => this,
        };
    }

    public override string OpaqueText() => Utf8Text.Decode(BaseOrInitial.Raw)
        + string.Concat(
            Owner.Item.Layers.SelectMany(layer => layer.Overrides.Under(Path)).Select(change => change.Path + change.Value.Text));

    /// <summary>The overrides of the value and of what lies in it, from all layers that have the value, outer ones first.</summary>
    public IEnumerable<Modification> OverridesInAllLayers() =>
        Owner.Item.Layers.Take(Located.Layers).SelectMany(layer => KnownPaths.SelectMany(layer.Overrides.Under));

    public override void Write(object? value) => Owner.Writer.Write(this, value);

    public override void Arrange(IReadOnlyList<int> rows) => Owner.Writer.Arrange(this, rows);

    public override void Create(TypeRef? type, IReadOnlyList<Slot> kept) => Owner.Writer.Create(this, type, kept);

    /// <inheritdoc cref="IValueWriter.Revert"/>
    public void Revert() => Owner.Writer.Revert(this);

    protected override DataValue? Follow()
    {
        if (Slot.Form == SlotForm.Managed)
            return StoredClass is { } type && Defined(type) is { } known ? HeldAs(Plans.RecordOf(known)) : null;
        return Owner.View.Graph.Follow(Owner.Item, Stored).Target is { Definition: not null } target
            ? new StoredObject(Owner.View, target).Open()
            : null;
    }

    private long HeldId => _fixedId ?? Outer!.ManagedId ?? UnityYaml.NullId;

    private TypeRef? Defined(TypeRef type) =>
        Plans.Schema.Find(type.Assembly, type.FullName) != null ? type : Plans.Schema.FindMoved(type.Assembly, type.FullName)?.AsRef();

    private LayerValue OverrideAt(string suffix) => Owner.Item.Instance == null
        ? default
        : Owner.Item.OverrideOf(suffix.Length == 0 ? KnownPaths : Array.ConvertAll(KnownPaths, path => path + suffix), Located.Layers);

    private object? ReadLeaf()
    {
        var stored = Stored;
        if (stored.Layer == null && _index >= 0 && Located.Layers == Location.All && Outer!.Base.IsScalar)
            return ReadPacked();

        // A type that is not on disk is told by what is stored for it.
        var node = stored.Value.Or(Initial);
        var isRawReference = Slot.Kinds == ValueKinds.None
            && (BaseOrInitial.First.HasKey("fileID") || !ObjectReference.From(stored.Reference).IsNull);
        if (node.Exists && (Slot.Kinds == ValueKinds.Object || isRawReference))
            return Handles.Of(Owner, stored);
        if (node.IsScalar)
            return StoredScalars.Parse(node.Text, Slot);
        return node.Exists || Slot.Parts.Count > 0 ? this : Unknown.Value;
    }

    private object ReadPacked()
    {
        var width = 2 * PackedSizeOf(Outer!.Slot, Plans);
        var digits = Outer.Base.Raw;
        return width > 0 && digits.Length >= width * (_index + 1L) ? StoredScalars.Unpack(digits.Slice(width * _index, width), Slot, Plans)
            : Unknown.Value;
    }

    private Location Locate()
    {
        var (item, body) = (Owner.Item, Owner.Item.Definition?.Body ?? default);
        if (Outer == null)
            return new Location(item, body, Location.All);
        if (_isManagedObject)
            return new Location(item, ManagedReferenceEntry.Find(body, HeldId).Data, Location.All);
        if (_index >= 0)
        {
            var layers = Math.Min(Outer.Located.Layers, Outer.LayersWithRow(_index));
            return new Location(item, layers == Location.All && Outer.Base.IsSequence ? Outer.Base[_index] : default, layers);
        }

        var node = Outer.Base[Slot.Key];
        for (var i = 0; i < Slot.FormerKeys.Count && !node.Exists; i++)
            node = Outer.Base[Slot.FormerKeys[i]];
        return new Location(item, node, Outer.Located.Layers);
    }

    /// <summary>
    /// How many layers, from the outermost, have a row of this list. Each layer applies its size before the next one does.
    /// </summary>
    private int LayersWithRow(int row)
    {
        var position = 1;
        for (var layer = Owner.Item.Source; layer != null && position <= Located.Layers; (layer, position) = (layer.Source, position + 1))
        {
            var sizes = Array.ConvertAll(KnownPaths, path => path + PropertyPath.SizeSuffix);
            if ((layer.OverrideOf(sizes, Located.Layers - position).Value.Integer ?? BaseCount) <= row)
                return position;
        }

        return Location.All;
    }

    private string[] FindPaths()
    {
        if (Outer == null)
            return [""];
        if (_isManagedObject)
            return [PropertyPath.ManagedReference(HeldId)];
        if (_index >= 0)
            return Array.ConvertAll(Outer.KnownPaths, path => PropertyPath.Item(path, _index));
        return [.. Outer.KnownPaths.SelectMany(_ => Slot.FormerKeys.Prepend(Slot.Key), PropertyPath.Join)
            .Where((path, position) => position == 0 || Owner.Item.Stores(path))];
    }

    private YamlNode FindInitial()
    {
        if (Owner.Item.Definition == null)
            return default;
        if (Outer == null || _isManagedObject)
        {
            return Slot.Form == SlotForm.Record && (Outer == null || Owner.Item.ManagedTypeOf(HeldId) != null)
                ? Start(isAddedRow: false) : default;
        }

        if (_index < 0)
            return Outer.Initial[Slot.Key];
        if (Located.Layers == Location.All)
            return Outer.Base.Exists ? Start(isAddedRow: false) : Outer.Initial[_index];
        if (!RawValues.IsOpaque(Outer.Slot.Item!))
            return Start(isAddedRow: true);

        // Where the type is not on disk, the other rows show what a row holds.
        var sample = Outer.Base.IsSequence && Outer.Base.First.Exists ? YamlValue.From(Outer.Base.First)
            : EngineValues.NewRowOf(Outer.Slot.Key);
        return sample == null ? default : InitialValues.Zeroed(sample).ToNode();
    }

    private YamlNode Start(bool isAddedRow)
    {
        var (slot, root) = (_index >= 0 ? Outer!.Slot.Item! : Slot, Root);
        var starts = slot.Remember(Plans, (_, _) => new YamlNode?[2]);
        return starts[isAddedRow ? 1 : 0] ??=
            (isAddedRow ? new InitialValues(root).OfAddedRow(slot) : new InitialValues(root).Default(slot))?.ToNode() ?? default;
    }

    /// <summary>Where the value lies in one reading of its object. An edit of the file makes another reading.</summary>
    /// <param name="Item">The reading.</param>
    /// <param name="Node">The value under all overrides.</param>
    /// <param name="Layers">How many layers have the value. In a row that an instance adds, those further in do not.</param>
    private sealed record Location(UnityObject Item, YamlNode Node, int Layers)
    {
        public const int All = int.MaxValue;

        public string[]? Paths { get; set; }

        public YamlNode? Initial { get; set; }
    }
}
