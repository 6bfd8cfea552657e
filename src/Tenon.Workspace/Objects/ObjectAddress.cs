using System.Globalization;

namespace Tenon.Workspace.Objects;

/// <summary>Names an object through edits and reloads: its file, each prefab instance around it, and its own id.</summary>
internal sealed class ObjectAddress : IEquatable<ObjectAddress>
{
    private readonly long[] _ids;

    public ObjectAddress(string path, params long[] ids) => (Path, _ids) = (path, ids);

    public string Path { get; }

    public static ObjectAddress Of(UnityObject item)
    {
        var ids = new List<long>();
        var layer = item;
        for (; layer.Source != null; layer = layer.Source)
            ids.Add(layer.Instance!.Document.FileId);
        ids.AddRange(layer.Instance == null ? new[] { layer.FileId } : new[] { layer.Instance.Document.FileId, layer.SourceId });
        return new ObjectAddress(item.File.Asset.Path, ids.ToArray());
    }

    /// <summary>Reads what <see cref="ToString"/> gives; null for any other text.</summary>
    public static ObjectAddress? Parse(string text)
    {
        var mark = text.LastIndexOf('#');
        var ids = text.Substring(mark + 1).Split('/').Select(part =>
            long.TryParse(part, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var id) ? id : (long?)null).ToArray();
        return mark < 0 || ids.Contains(null) ? null : new ObjectAddress(text.Substring(0, mark), ids.Cast<long>().ToArray());
    }

    /// <summary>The object in a view of its file; null where it is gone.</summary>
    public UnityObject? In(AssetView view) => In(view.Graph, view.File, 0);

    /// <summary>The same object, once its file has moved.</summary>
    public ObjectAddress In(string path) => new ObjectAddress(path, _ids);

    public bool Equals(ObjectAddress? other) => other != null && Path == other.Path && _ids.AsSpan().SequenceEqual(other._ids);

    public override bool Equals(object? obj) => Equals(obj as ObjectAddress);

    public override int GetHashCode() => HashCode.Combine(Path, _ids[0], _ids[_ids.Length - 1]);

    public override string ToString() => Path + "#" + string.Join("/", _ids.Select(id => id.ToString(CultureInfo.InvariantCulture)));

    private UnityObject? In(ObjectGraph graph, AssetFile file, int level)
    {
        if (level == _ids.Length - 1)
            return file.Find(_ids[level]) is { IsStripped: false } document ? new UnityObject(file, document) : null;
        if (file.InstanceAt(_ids[level]) is not { } instance)
            return null;
        if (graph.SourceOf(instance) is not { } source)
            return level == _ids.Length - 2 ? new UnityObject(instance, _ids[level + 1], null) : null;
        return In(graph, source, level + 1) is { } inner ? new UnityObject(instance, inner.FileId, inner) : null;
    }
}
