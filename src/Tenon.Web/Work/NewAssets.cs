using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Tenon.Model.Schema;
using Tenon.Model.Text;
using Tenon.Model.Yaml;

namespace Tenon.Web.Work;

/// <summary>Creates and duplicates assets. As in Unity, the new file is written at once.</summary>
internal static partial class NewAssets
{
    /// <summary>The ScriptableObject classes that have a script file to point at, the project's own first.</summary>
    public static IEnumerable<(TypeRef Class, Asset Script)> Classes(EditSession session)
    {
        var scripts = new ScriptResolver(session, session.Plans.Schema);
        return session.Project.Index.Assets.Where(asset => asset is { Kind: AssetKind.Script, Meta.Guid.IsEmpty: false })
            .Select(script => (scripts.Resolve(new ObjectReference(11500000, script.Meta.Guid)).Type, Script: script))
            .Where(found => found.Type is { TypeParameters: [] } type && !type.Has(TypeTraits.Abstract)
                && new Lineage(session.Plans.Schema, type.AsRef()).DerivesFrom("UnityEngine.ScriptableObject") == Answer.Yes)
            .Select(found => (Class: found.Type!.AsRef(), found.Script)).OrderBy(found => found.Script.Origin == AssetOrigin.CachedPackage)
            .ThenBy(found => found.Class.SimpleName, StringComparer.OrdinalIgnoreCase);
    }

    /// <summary>A name that no file in a folder has: the wanted one, or that with a number.</summary>
    public static string FreeName(UnityProject project, string folder, string name, string extension) => Enumerable.Range(0, int.MaxValue)
        .Select(number => number == 0 ? name : string.Create(CultureInfo.InvariantCulture, $"{Numbered().Replace(name, "")} {number}"))
        .First(free => project.Index.At($"{folder}/{free}{extension}") == null);

    /// <summary>Writes an asset with the initial values of its class, and returns its path.</summary>
    /// <exception cref="TenonException">The name or folder will not do.</exception>
    public static string Create(EditSession session, Asset script, string folder, string name)
    {
        var asset = Place(session.Project, folder, name, ".asset");
        YamlValue none = Spelling.Null, body = YamlValue.Mapping(
            ("m_ObjectHideFlags", "0"), ("m_CorrespondingSourceObject", none), ("m_PrefabInstance", none), ("m_PrefabAsset", none),
            ("m_GameObject", none), ("m_Enabled", "1"), ("m_EditorHideFlags", "0"), ("m_Script", Spelling.External(script, 11500000)),
            ("m_Name", asset.Name), ("m_EditorClassIdentifier", ""));
        var draft = new EditSession(session.Project, session.Plans.Schema);
        var file = draft.Open(asset.With(Encoding.UTF8.GetBytes(
            $"%YAML 1.1\n%TAG !u! tag:unity3d.com,2011:\n--- !u!114 &11400000\n{body.SpellBlockEntry("MonoBehaviour", 0, "\n")}\n")));
        var owner = new EditedObject(draft, new ObjectAddress(asset.Path, 11400000));
        draft.Begin("Create");
        new ValueWriter(owner).Fill(owner.Open() ?? throw new TenonException($"The class of {script.Path} is no longer on disk."));
        return Write(session.Project, asset, file.Bytes, Encoding.UTF8.GetBytes(MetaFiles.Text(asset.Path, false, NewGuid())));
    }

    /// <summary>Writes a copy of a file as it is edited, under a new GUID, and returns its path.</summary>
    /// <exception cref="TenonException">The name or folder will not do.</exception>
    public static string Duplicate(EditSession session, string path, string folder, string name)
    {
        var original = session.Open(path);
        var asset = Place(session.Project, folder, name, Path.GetExtension(path));
        var (editor, view) = (new YamlEditor(original.Content.Yaml), session.ViewOf(original));
        var main = asset.IsScene ? null : asset.IsPrefab ? new Outline(view).Roots.FirstOrDefault()?.Item
            : Catalog.MainOf(original.Content);
        if (main?.Get("m_Name") is { Layer: { } layer } held && layer == main && held.Value.IsScalar)
            editor.Set(held.Value, asset.Name);
        return Write(session.Project, asset, editor.ToBytes(), MetaLike(session.Project, original.Asset));
    }

    private static string NewGuid() => Guid.NewGuid().ToString("N");

    private static byte[] MetaLike(UnityProject project, Asset original)
    {
        if (original.MetaFile == null || original.Meta.Guids.Count != 1)
            return Encoding.UTF8.GetBytes(MetaFiles.Text(original.Path, false, NewGuid()));
        var meta = YamlFile.Parse(Utf8Text.Read(project.Fence.PathOf(original.MetaFile)));
        var editor = new YamlEditor(meta);
        editor.Set(meta.Documents[0].Body["guid"], NewGuid());
        return editor.ToBytes();
    }

    private static Asset Place(UnityProject project, string folder, string name, string extension)
    {
        (folder, name) = (folder.Trim().Replace('\\', '/').TrimEnd('/'), name.Trim());
        name = name.EndsWith(extension, StringComparison.OrdinalIgnoreCase) ? name[..^extension.Length] : name;
        var home = folder.Equals("Assets", StringComparison.OrdinalIgnoreCase) ? Paths.Find(project.Root, "Assets")
            : project.Index.At(folder) is { Kind: AssetKind.Folder, Origin: AssetOrigin.Assets or AssetOrigin.LocalPackage } found
                ? found.FullPath
            : null;
        if (home == null)
            throw new TenonException($"'{folder}' is no folder of Assets or of a local package.");
        if (name.Length == 0 || Encoding.UTF8.GetByteCount(name) > 180)
            throw new TenonException("A name has from 1 to 180 bytes.");
        if (Unportable().IsMatch(name))
            throw new TenonException($"'{name}' is not a file name on every system. Leave out / \\ : * ? \" < > | and a dot at the start.");
        if (new[] { extension, extension + ".meta" }.Select(ending => Paths.Find(home, name + ending)).OfType<string>()
            .FirstOrDefault() is { } taken)
        {
            throw new TenonException($"{Paths.Relative(project.Root, taken)} exists already.");
        }

        var full = Path.Combine(home, name + extension);
        return new Asset(Paths.Relative(project.Root, full), full, AssetKind.Serialized, AssetOrigin.Assets, default);
    }

    // The meta file comes last: Unity would delete one that stands alone.
    private static string Write(UnityProject project, Asset asset, byte[] content, byte[] meta)
    {
        var path = project.Fence.PathOf(asset);
        Paths.WriteAtomically(path, content, isDurable: true);
        Paths.WriteAtomically(path + ".meta", meta, isDurable: true);
        return asset.Path;
    }

    [GeneratedRegex(@"[/\\:*?""<>|\p{Cc}]|^\.|^(CON|PRN|AUX|NUL|COM\d|LPT\d)(\.|$)", RegexOptions.IgnoreCase)]
    private static partial Regex Unportable();

    [GeneratedRegex(@" \d+$")]
    private static partial Regex Numbered();
}
