using System.Globalization;

namespace Tenon.Workspace.Objects;

/// <summary>The objects that Unity imports from a file, as far as its extension and its meta file give their ids.</summary>
internal static class ImportedObjects
{
    private const long Texture = 2800000, Sprite = 21300000;

    /// <summary>The main object's id is its class id and five zeros.</summary>
    private static readonly Dictionary<string, (string Type, long Id)> Mains = new (string Type, long Id, string Extensions)[]
    {
        ("Texture2D", Texture, "png jpg jpeg gif bmp tga psd tif tiff exr hdr iff pict"),
        ("AudioClip", 8300000, "wav mp3 ogg aif aiff flac mod it s3m xm"),
        ("TextAsset", 4900000, "txt json xml csv bytes html htm yaml fnt md"),
        ("Font", 12800000, "ttf otf"),
        ("Shader", 4800000, "shader"),
    }.SelectMany(group => group.Extensions.Split(' '), (group, extension) => (Extension: "." + extension, group.Type, group.Id))
        .ToDictionary(entry => entry.Extension, entry => (entry.Type, entry.Id), StringComparer.OrdinalIgnoreCase);

    private static readonly Dictionary<long, string> Classes = new() { [213] = "Sprite", [43] = "Mesh", [74] = "AnimationClip" };

    /// <summary>The type of a file's main object; null where it is not known.</summary>
    public static string? TypeOf(Asset asset) => Mains.GetValueOrDefault(Path.GetExtension(asset.Path)).Type;

    public static Listed[] Of(Asset asset)
    {
        Listed List(string type, long id, string? name = null) => new(asset.Path, id, name ?? asset.Name, ObjectKind.OfEngine(type));
        var (type, id) = Mains.GetValueOrDefault(Path.GetExtension(asset.Path));
        if (id != Texture && !asset.IsModel && !asset.HasExtension(".obj"))
            return type == null ? [] : [List(type, id)];
        var importer = ImporterOf(asset);
        var named = Named(importer).Select(entry => List(Classes[entry.Class], entry.Id, entry.Name));
        if (id != Texture)
            return [.. named];
        if (importer["textureShape"].Integer is not (null or 1))
            return importer["textureShape"].Integer == 2 ? [List("Cubemap", 8900000)] : [];

        // The table of names keeps sprites that have been removed from the sheet.
        var sprites = importer["spriteSheet"]["sprites"].Select(sprite => sprite["internalID"].Integer is { } own and not 0
            ? List("Sprite", own, sprite["name"].Text) : named.FirstOrDefault(entry => entry.Name == sprite["name"].Text)).OfType<Listed>();
        return importer["textureType"].Integer is not (8 or 5) || importer["spriteMode"].Integer is null or 0 ? [List(type, id)]
            : importer["spriteMode"].Integer == 2 ? [List(type, id), .. sprites]
            : [List(type, id), List("Sprite", Sprite)];
    }

    private static YamlNode ImporterOf(Asset asset)
    {
        try
        {
            return YamlFile.Parse(Utf8Text.From(asset.MetaFile!.ReadBytes())).Documents is [var meta, ..]
                ? meta.Body["TextureImporter"].Or(meta.Body["ModelImporter"]) : default;
        }
        catch (Exception error) when (FileProblem.IsAboutFile(error))
        {
            return default;
        }
    }

    private static IEnumerable<(long Class, long Id, string Name)> Named(YamlNode importer)
    {
        static long Number(string text) => long.TryParse(text, CultureInfo.InvariantCulture, out var number) ? number : 0;
        return importer["internalIDToNameTable"]
            .Select(entry => (Class: Number(entry["first"].First.Key), Id: entry["first"].First.Integer ?? 0, entry["second"].Text))
            .Concat(importer["fileIDToRecycleName"].Select(
                entry => (Class: Number(entry.Key) / 100_000, Id: Number(entry.Key), entry.Text)))
            .Where(entry => Classes.ContainsKey(entry.Class));
    }
}
