using Tenon.Workspace.Values;

namespace Tenon.Workspace.Editing;

/// <summary>The fields of new objects, as the project's version of Unity writes them.</summary>
internal static class Templates
{
    /// <summary>A component or asset with the initial values of its script's class.</summary>
    /// <exception cref="TenonException">The class is not on disk.</exception>
    public static YamlValue Behaviour(EditSession session, ObjectReference script, YamlValue gameObject, string name)
    {
        var (plans, file) = (session.Plans, session.Project.Index.Find(script.Guid)!);
        var type = new ScriptResolver(session, plans.Schema).ClassOf(script)
            ?? throw new TenonException($"The class of {file.Path} is no longer on disk.");
        var header = YamlValue.Mapping([
            .. Common(), ("m_GameObject", gameObject), ("m_Enabled", "1"), ("m_EditorHideFlags", "0"),
            ("m_Script", UnityYaml.External(file, script.FileId)), ("m_Name", name), ("m_EditorClassIdentifier", ""),
        ]);

        // Constants are read through an object, so one is made that stores nothing yet.
        var blank = new AssetFile(file, header.ToNode().File);
        var root = new FileValue(new StoredObject(session.ViewOf(blank), new UnityObject(blank, blank.Yaml.Documents[0])),
            plans.RecordOf(type));
        var fields = UnityYaml.Pack(new InitialValues(root).Default(root.Slot)!, root.Slot, plans);
        var body = header.With(
            [.. header.Children, .. CollectionKeys(plans.PlanOf(type).Lineage).Where(own => fields[own.Key] == null), .. fields.Children]);
        var hasNull = fields.SelfAndDescendants().Any(value => value["rid"] != null && UnityYaml.ManagedIdOf(value) == UnityYaml.NullId);
        return hasNull ? body.With("references", ManagedRegistries.Registry(ManagedRegistries.NullEntry())) : body;
    }

    public static YamlValue GameObject(string name, long transform, long layer) => YamlValue.Mapping([
        .. Common(), ("serializedVersion", "6"), ("m_Component", YamlValue.Sequence(ComponentEntry(UnityYaml.Local(transform)))),
        ("m_Layer", layer.ToInvariant()), ("m_Name", name), ("m_TagString", "Untagged"), ("m_Icon", UnityYaml.Null),
            ("m_NavMeshLayer", "0"),
        ("m_StaticEditorFlags", "0"), ("m_IsActive", "1"),
    ]);

    public static YamlValue ComponentEntry(YamlValue reference) => YamlValue.Mapping(("component", reference));

    /// <param name="version">The project's version.</param>
    /// <param name="gameObject">The id of its GameObject.</param>
    /// <param name="father">The reference to its parent.</param>
    /// <param name="rootOrder">Its place among its siblings, in a file that stores that; otherwise null.</param>
    /// <param name="isRect">Whether it is a RectTransform.</param>
    public static YamlValue Transform(UnityVersion version, long gameObject, YamlValue father, int? rootOrder, bool isRect) =>
        UnityYaml.Mapping([
        .. Common(), ("m_GameObject", UnityYaml.Local(gameObject)),
            ("serializedVersion", rootOrder == null && !isRect ? (YamlValue)"2" : null),
        ("m_LocalRotation", Vector("0", "0", "0", "1")), ("m_LocalPosition", Vector("0", "0", "0")),
            ("m_LocalScale", Vector("1", "1", "1")),
        ("m_ConstrainProportionsScale", version.IsAtLeast(2021, 2) ? (YamlValue)"0" : null), ("m_Children", YamlValue.Sequence()),
            ("m_Father", father),
        ("m_RootOrder", rootOrder == null ? null : (YamlValue)Numbers.Text(rootOrder)), ("m_LocalEulerAnglesHint", Vector("0", "0", "0")),
        .. isRect ? Rect() : [],
    ]);

    public static YamlValue Instance(UnityVersion version, Asset source, YamlValue parent, YamlValue overrides)
    {
        var (hasLists, none) = (ListsAdditions(version), YamlValue.Sequence());
        var changes = UnityYaml.Mapping([
            ("serializedVersion", hasLists ? (YamlValue)"3" : null), ("m_TransformParent", parent), ("m_Modifications", overrides),
                ("m_RemovedComponents", none),
            ("m_RemovedGameObjects", hasLists ? none : null), ("m_AddedGameObjects", hasLists ? none : null),
                ("m_AddedComponents", hasLists ? none : null),
        ]);
        return YamlValue.Mapping(
            ("m_ObjectHideFlags", "0"), ("serializedVersion", "2"), ("m_Modification", changes),
                ("m_SourcePrefab", UnityYaml.External(source, 100100000)));
    }

    /// <summary>Whether instances list what they add, and can remove GameObjects.</summary>
    public static bool ListsAdditions(UnityVersion version) => version.IsAtLeast(2022, 2);

    /// <summary>The private fields of Tenon's own base classes, which are not known where the package is not on disk.</summary>
    private static (string Key, YamlValue Value)[] CollectionKeys(Lineage lineage)
    {
        if (lineage.Level("Tenon.ItemCollection") != null)
            return [(StoredCollection.ItemsKey, YamlValue.Sequence())];
        return lineage.Level("Tenon.CollectionItem") != null ? [(StoredCollection.IdKey, "")] : [];
    }

    private static (string, YamlValue)[] Common() =>
    [
        ("m_ObjectHideFlags", "0"), ("m_CorrespondingSourceObject", UnityYaml.Null), ("m_PrefabInstance", UnityYaml.Null),
        ("m_PrefabAsset", UnityYaml.Null),
    ];

    private static (string, YamlValue)[] Rect() =>
    [
        ("m_AnchorMin", Vector("0.5", "0.5")), ("m_AnchorMax", Vector("0.5", "0.5")), ("m_AnchoredPosition", Vector("0", "0")),
        ("m_SizeDelta", Vector("100", "100")), ("m_Pivot", Vector("0.5", "0.5")),
    ];

    private static YamlValue Vector(params string[] numbers) =>
        YamlValue.FlowMapping([.. numbers.Select((number, i) => ("xyzw"[i..(i + 1)], (YamlValue)number))]);
}
