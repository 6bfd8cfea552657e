using System.Globalization;

namespace Tenon.Web.State;

/// <summary>Which assets have a picture, and where the page finds it.</summary>
internal static class ImageAssets
{
    public const string Route = "/preview/";

    private const long MaxBytes = 128 << 20;

    private static readonly Dictionary<string, string?> Formats = new(StringComparer.OrdinalIgnoreCase)
    {
        [".png"] = "image/png",
        [".jpg"] = "image/jpeg",
        [".jpeg"] = "image/jpeg",
        [".gif"] = "image/gif",
        [".bmp"] = "image/bmp",
        [".tga"] = null,
        [".psd"] = null,
        [".hdr"] = null,
    };

    /// <summary>Null for an asset that has no picture.</summary>
    public static string? AddressOf(Asset? asset) => asset is { Meta.Guid.IsEmpty: false } && HasPicture(asset)
        ? string.Create(CultureInfo.InvariantCulture, $"{Route}{asset.Meta.Guid}?at={asset.Stamp.Written.Ticks}")
        : null;

    public static bool HasPicture(Asset asset) =>
        asset is { Kind: AssetKind.Other, Stamp.Length: > 0 and <= MaxBytes } && Formats.ContainsKey(Path.GetExtension(asset.Path));

    /// <summary>Null for a format that browsers cannot show, and that must be converted.</summary>
    public static string? MediaTypeOf(Asset asset) => Formats[Path.GetExtension(asset.Path)];
}
