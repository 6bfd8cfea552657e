#nullable enable
using System.Formats.Tar;
using System.IO.Compression;
using Tenon.Model.Project;
using Tenon.Model.Text;

namespace Tenon.Packaging;

/// <summary>The Unity package in the repository.</summary>
internal sealed class PackageFolder(string root)
{
    // The label hands a DLL to the compiler. With every platform off, neither the editor nor a player loads it.
    private const string AnalyzerImporter = """
        labels:
        - RoslynAnalyzer
        PluginImporter:
          externalObjects: {}
          serializedVersion: 2
          iconMap: {}
          executionOrder: {}
          defineConstraints: []
          isPreloaded: 0
          isOverridable: 0
          isExplicitlyReferenced: 1
          validateReferences: 0
          platformData:
          - first:
              Any:
            second:
              enabled: 0
              settings: {}
          - first:
              Editor: Editor
            second:
              enabled: 0
              settings:
                DefaultValueInitialized: true
          userData:
          assetBundleName:
          assetBundleVariant:

        """;

    public static string[] Analyzers { get; } = ["Tenon.Generators", "Tenon.CodeFixes"];

    public string Root { get; } = root;

    /// <summary>The files and folders that lack a meta file. Samples need theirs too, though their own folders have none.</summary>
    public IEnumerable<string> WithoutMeta => Entries.Where(path => NeedsMeta(path) && !File.Exists(path + ".meta"));

    public IEnumerable<string> OrphanMetas => Entries.Where(path => IsMeta(path) && !Path.Exists(path[..^".meta".Length]));

    private string[] Entries =>
        [.. Directory.EnumerateFileSystemEntries(Root, "*", SearchOption.AllDirectories).Order(StringComparer.Ordinal)];

    /// <summary>Adds and removes meta files. One that exists is never changed, so GUIDs stay.</summary>
    public void UpdateMetas()
    {
        foreach (var meta in OrphanMetas)
            File.Delete(meta);
        foreach (var path in WithoutMeta)
        {
            var guid = MetaFiles.GuidOf($"{ProjectSetup.PackageName}/{Paths.Relative(Root, path)}");
            var isDll = path.EndsWith(".dll", StringComparison.Ordinal);
            File.WriteAllText(path + ".meta",
                isDll ? $"fileFormatVersion: 2\nguid: {guid}\n{AnalyzerImporter}" : MetaFiles.Text(path, Directory.Exists(path), guid));
        }
    }

    /// <summary>Writes the tarball that Unity's package manager installs, and returns its path.</summary>
    public string Pack(string folder)
    {
        var manifest = JsonValue.Parse(Utf8Text.Read(Path.Combine(Root, "package.json")));
        var path = Path.Combine(Directory.CreateDirectory(folder).FullName,
            $"{manifest.GetString("name")}-{manifest.GetString("version")}.tgz");
        using var tar = new TarWriter(new GZipStream(File.Create(path), CompressionLevel.Optimal), TarEntryFormat.Ustar);
        foreach (var file in Entries.Where(entry => File.Exists(entry) && !Path.GetFileName(entry).StartsWith('.')))
        {
            using var content = File.OpenRead(file);
            tar.WriteEntry(
                new UstarTarEntry(TarEntryType.RegularFile, "package/" + Paths.Relative(Root, file))
                {
                    DataStream = content,
                    ModificationTime = DateTimeOffset.UnixEpoch
                });
        }

        return path;
    }

    private static bool IsMeta(string path) => path.EndsWith(".meta", StringComparison.Ordinal);

    private static bool NeedsMeta(string path) =>
        !IsMeta(path) && !Paths.IsIgnored(Path.GetFileName(path), Directory.Exists(path)) && !Path.GetDirectoryName(path)!.EndsWith('~');
}
