using System.Globalization;
using Microsoft.AspNetCore.Http;
using StbImageSharp;
using Tenon.Model.Yaml;
using Tenon.Web.Work;

namespace Tenon.Web.Hosting;

/// <summary>Serves the project's images by GUID. A request never names a path, and no format that can hold a script is served.</summary>
internal static class Previews
{
    private const string Route = "/preview/";
    private const long MaxBytes = 128 << 20, MaxPixels = 8192 * 8192;

    /// <summary>Null for a format that browsers cannot show, and that is converted.</summary>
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

    /// <summary>Null for a request of anything else.</summary>
    public static Task? Serve(HttpContext context, Workspace workspace)
    {
        if (context.Request.Path.Value is not { } path || !path.StartsWith(Route, StringComparison.Ordinal))
            return null;
        var project = workspace.Session.Project;
        var picture = AssetGuid.TryParse(path[Route.Length..], out var guid) && project.Index.Find(guid) is { } asset && HasPicture(asset)
            ? Read(project, asset) : null;
        return (picture ?? Results.NotFound()).ExecuteAsync(context);
    }

    private static bool HasPicture(Asset asset) =>
        asset is { Kind: AssetKind.Other, Stamp.Length: > 0 and <= MaxBytes } && Formats.ContainsKey(Path.GetExtension(asset.Path));

    private static IResult? Read(UnityProject project, Asset asset)
    {
        try
        {
            var bytes = File.ReadAllBytes(project.Fence.PathOf(asset));
            return Formats[Path.GetExtension(asset.Path)] is { } format ? Results.Bytes(bytes, format) : AsPng(bytes);
        }
        catch (Exception error) when (FileProblem.IsAboutFile(error) || error is TenonException or InvalidOperationException)
        {
            return null;
        }
    }

    private static IResult? AsPng(byte[] bytes)
    {
        if (ImageInfo.FromStream(new MemoryStream(bytes)) is not { } size || (long)size.Width * size.Height > MaxPixels)
            return null;
        var image = ImageResult.FromMemory(bytes, ColorComponents.RedGreenBlueAlpha);
        using var png = new MemoryStream();
        new StbImageWriteSharp.ImageWriter()
            .WritePng(image.Data, image.Width, image.Height, StbImageWriteSharp.ColorComponents.RedGreenBlueAlpha, png);
        return Results.Bytes(png.ToArray(), "image/png");
    }
}
