using System.Globalization;

namespace Tenon.Web.State;

/// <summary>Makes the items of a page's trees.</summary>
internal static class Trees
{
    private static readonly Comparer<TreeItem> Order = Comparer<TreeItem>.Create((a, b) =>
        (b.Icon == "folder").CompareTo(a.Icon == "folder") is not 0 and var kind ? kind : NaturalOrder.Compare(a.Label, b.Label));

    public static string IconOf(Asset asset) => asset switch
    {
        { Kind: AssetKind.Folder } => "folder",
        { Kind: AssetKind.Script } => "script",
        { IsScene: true } => "scene",
        { IsPrefab: true } => "prefab",
        _ when asset.HasExtension(".asset") => "asset",
        _ => ImportedObjects.TypeOf(asset) == "Texture2D" ? "image" : "file",
    };

    /// <summary>The files that the team edits. Only those of other packages that <paramref name="also"/> names are among them.</summary>
    public static List<TreeItem> Files(UnityProject project, IEnumerable<string> also)
    {
        var (roots, folders) = (new List<TreeItem>(), new Dictionary<string, TreeItem>());
        var tops = project.Packages.Present.Select(package => (Path: Paths.Relative(project.Root, package.Folder), package.Name))
            .DistinctBy(package => package.Path).ToDictionary();
        TreeItem FolderAt(string path)
        {
            if (folders.TryGetValue(path, out var folder))
                return folder;
            var name = tops.GetValueOrDefault(path) ?? Path.GetFileName(path);
            folders[path] = folder = new TreeItem(path, "folder", () => name);
            if (tops.ContainsKey(path) || !path.Contains('/'))
                roots.Add(folder);
            else
                FolderAt(Asset.FolderOf(path)).Add(folder);
            return folder;
        }

        foreach (var asset in project.Index.Assets.Where(asset => asset.Origin is AssetOrigin.Assets or AssetOrigin.LocalPackage)
            .Union(also.Select(project.Index.At).OfType<Asset>()))
        {
            if (asset.Kind == AssetKind.Folder)
                FolderAt(asset.Path);
            else
                FolderAt(asset.Folder).Add(Of(asset));
        }

        foreach (var folder in folders.Values)
            folder.Children.Sort(Order);
        return roots;
    }

    public static List<TreeItem> Types(IEnumerable<IGrouping<string, Listed>> types) => [.. types.Select(type =>
        new TreeItem(type.Key, "table", () => type.First().Kind.Name)
        {
            Detail = type.Count().ToString("N0", CultureInfo.InvariantCulture),
            Words = type.Key,
        })];

    public static List<TreeItem> Objects(Outline outline, EditSession session)
    {
        TreeItem Of(Outline.Entry entry)
        {
            UnityObject Now() => entry.Address.In(session.ViewOf(session.Open(entry.Address.Path))) ?? entry.Item;
            var isTop = entry.Item.Instance != null && entry.Parent?.Item.Instance != entry.Item.Instance;
            return new TreeItem(entry.Address.ToString(), isTop ? "prefab" : entry.IsGameObject ? "object" : "asset",
                () => NameOf(Now(), session))
            {
                IsDimmed = () => Now().Get("m_IsActive").Value.Integer == 0,
            };
        }

        List<TreeItem> roots = [.. outline.Roots.Select(Of)];
        var pending = new Stack<(Outline.Entry Entry, TreeItem Item)>(outline.Roots.Zip(roots));
        while (pending.TryPop(out var outer))
        {
            foreach (var entry in outer.Entry.Children)
            {
                outer.Item.Add(Of(entry));
                pending.Push((entry, outer.Item.Children[^1]));
            }
        }

        return roots;
    }

    public static string NameOf(UnityObject item, EditSession session)
    {
        var view = session.ViewOf(session.Open(item.File.Asset.Path));
        return new Hierarchy(view.Graph, session).NameOf(item) is { Length: > 0 } name ? name
            : ObjectKind.Of(session.Project, view, item).Name;
    }

    private static TreeItem Of(Asset asset)
    {
        var name = asset.IsScene || asset.IsPrefab || asset.HasExtension(".asset") ? asset.Name : Path.GetFileName(asset.Path);
        return new TreeItem(asset.Path, IconOf(asset), () => name)
        {
            Words = asset.Path,
            IsDimmed = () => asset.Kind != AssetKind.Serialized
        };
    }
}
