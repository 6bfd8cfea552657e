using Tenon.Workspace.Values;

namespace Tenon.Workspace.Editing;

/// <summary>
/// The overrides that are to be added to a file. Unity keeps them ordered by object, then by length of path, then by path.
/// </summary>
internal sealed class NewOverrides
{
    private static readonly Comparer<string> PathOrder =
        Comparer<string>.Create((a, b) => a.Length != b.Length ? a.Length - b.Length : string.CompareOrdinal(a, b));

    private readonly List<(UnityObject Item, string Path, YamlValue Value)> _added = [];

    /// <summary>The reference from an instance to an object of its source.</summary>
    public static YamlValue TargetIn(PrefabInstance instance, long sourceId) =>
        YamlValue.From(instance.SourceNode).With("fileID", sourceId.ToInvariant());

    /// <summary>The overrides of a new instance, in Unity's order.</summary>
    public static YamlValue ListOf(Asset source, IEnumerable<(long Target, string Path, YamlValue Value)> overrides) =>
        YamlValue.Sequence([.. overrides
        .OrderBy(entry => entry.Target).ThenBy(entry => entry.Path, PathOrder)
        .Select(entry => Entry(UnityYaml.External(source, entry.Target), entry.Path, entry.Value))]);

    public void Add(UnityObject item, string path, YamlValue value) => _added.Add((item, path, value));

    public void WriteTo(YamlEditor editor)
    {
        foreach (var ofInstance in _added.GroupBy(entry => entry.Item.Instance!))
        {
            var (list, sets, next) = (ofInstance.Key.Changes["m_Modifications"], ofInstance.Key.AllOverrides, 0);
            foreach (var ofObject in ofInstance.GroupBy(entry => entry.Item.SourceId).OrderBy(group => group.Key))
            {
                while (next < sets.Count && sets[next].Target.FileId <= ofObject.Key)
                    next++;
                Write(editor, list, [.. ofObject.OrderBy(entry => entry.Path, PathOrder)],
                    next < sets.Count ? list.PositionOf(sets[next][0].Node) : list.Count);
            }
        }
    }

    private static YamlValue Entry(YamlValue target, string path, YamlValue value) => YamlValue.Mapping(
        ("target", target), ("propertyPath", path), ("value", value.IsReference ? "" : value),
            ("objectReference", value.IsReference ? value : UnityYaml.Null));

    private static void Write(YamlEditor editor, YamlNode list, (UnityObject Item, string Path, YamlValue Value)[] added,
        int positionIfFirst)
    {
        var (item, next, earliest) = (added[0].Item, 0, 0);
        var own = item.Overrides;
        foreach (var (_, path, value) in added)
        {
            while (next < own.Count && PathOrder.Compare(own[next].Path, path) < 0)
                next++;

            // Older files are in no order, and a row must still come after its list's size.
            for (var rest = path; PropertyPath.TrySplitAtLastItem(rest, out rest, out _, out _);)
                earliest = Math.Max(earliest, own.Find(rest + PropertyPath.SizeSuffix) is { } size ? list.PositionOf(size.Node) + 1 : 0);
            var position = next < own.Count ? list.PositionOf(own[next].Node) : positionIfFirst;
            position = next == own.Count && next > 0 ? list.PositionOf(own[^1].Node) + 1 : position;
            editor.Insert(list, Math.Max(position, earliest), Entry(TargetIn(item.Instance!, item.SourceId), path, value));
        }
    }
}
