using System.Text.RegularExpressions;
using Tenon;
using UnityEngine;
using UnityEngine.EventSystems;
using UnityEngine.UI;
using Object = UnityEngine.Object;

namespace Skirmish.Tests.Support;

/// <summary>The sample's files, loaded into its own classes. A GUID or a file id that leads nowhere throws.</summary>
internal static partial class SampleAssets
{
    public static readonly string Root = Path.Combine(Prerequisites.RepositoryRoot, "samples/Skirmish/Assets");

    /// <summary>The GUIDs of uGUI's scripts, as its source has them. Null stands for a class that the sample's code does not use.</summary>
    private static readonly Dictionary<string, Type> UGui = new()
    {
        ["5f7201a12d95ffc409449d95f23cf332"] = typeof(Text),
        ["fe87c0e1cc204ed48ad3b37840f39efc"] = typeof(Image),
        ["4e29b1a8efbd4b44bb3f3716e73f07ff"] = typeof(Button),
        ["76c392e42b5098c458856cdf6ecaaaa1"] = typeof(EventSystem),
        ["4f231c4fb786f3946a6b90b886c48677"] = null, // StandaloneInputModule
        ["0cd44c1031e13a943bb63640046fad76"] = null, // CanvasScaler
        ["dc42784cf147c0c48a680349fa168899"] = null, // GraphicRaycaster
        ["30649d3a9faa99c48a7b1166b86bf2a0"] = null, // HorizontalLayoutGroup
        ["3245ec927659c4140ac4f8d17403cc18"] = null, // ContentSizeFitter
    };

    private static readonly Dictionary<string, string> Paths = new[] { Root, Path.Combine(Prerequisites.RepositoryRoot, "package/Runtime") }
        .SelectMany(folder => Directory.GetFiles(folder, "*.meta", SearchOption.AllDirectories))
        .ToDictionary(meta => GuidLine().Match(File.ReadAllText(meta)).Groups[1].Value, meta => Path.GetFullPath(meta[..^".meta".Length]));

    private static readonly Dictionary<string, List<StoredObject>> Parsed = [];
    private static readonly Dictionary<string, Dictionary<long, Object>> Loaded = [];

    public static T Load<T>(string path) => Shared(Path.GetFullPath(path, Root)).Values.OfType<T>().Single();

    /// <summary>New objects for all that a file holds.</summary>
    public static Dictionary<long, Object> Create(string path)
    {
        path = Path.GetFullPath(path, Root);
        var stored = Parsed.GetValueOrDefault(path) ?? (Parsed[path] = StoredObject.AllIn(path, guid => Paths[guid]));
        var objects = stored.ToDictionary(item => item.Id,
            item => TypeOf(item) is { } type ? (Object)Activator.CreateInstance(type) : null);
        Object Follow(Link link) => link.Id == 0 ? null : link.Guid == null ? objects[link.Id] : Shared(Paths[link.Guid])[link.Id];

        foreach (var item in stored.Where(item => objects[item.Id] != null).OrderBy(item => item.Kind != "GameObject"))
            new Binder(item, Follow).Fill(objects[item.Id]);
        return objects;
    }

    /// <summary>A copy of a prefab, and in it the counterpart of one of the prefab's objects.</summary>
    public static (Dictionary<long, Object> All, Object Counterpart) Copy(Object original)
    {
        var (path, objects) = Loaded.Single(file => file.Value.ContainsValue(original));
        var copies = Create(path);
        return (copies, copies[objects.Single(item => ReferenceEquals(item.Value, original)).Key]);
    }

    private static Dictionary<long, Object> Shared(string path) => Loaded.GetValueOrDefault(path) ?? (Loaded[path] =
        Path.GetExtension(path) switch
        {
            ".png" => new() { [21300000] = new Sprite { name = Path.GetFileNameWithoutExtension(path) } },
            ".txt" => new() { [4900000] = new TextAsset(File.ReadAllText(path)) { name = Path.GetFileNameWithoutExtension(path) } },
            _ => Create(path),
        });

    private static bool IsObject(Type type) => typeof(Object).IsAssignableFrom(type);

    private static Type TypeOf(StoredObject item)
    {
        if (item.Kind != "MonoBehaviour")
            return typeof(Object).Assembly.GetType("UnityEngine." + item.Kind) is var known && IsObject(known) ? known : null;
        var script = item.LinkAt("m_Script").Guid;
        return UGui.TryGetValue(script, out var type) ? type
            : typeof(Unit).Assembly.ExportedTypes.Concat(typeof(AliasTable).Assembly.ExportedTypes)
                .Single(candidate => candidate.Name == Path.GetFileNameWithoutExtension(Paths[script]));
    }

    [GeneratedRegex(@"guid: (\w+)")]
    private static partial Regex GuidLine();
}
