using Microsoft.AspNetCore.Http;
using StbImageSharp;

using Tenon.Web.State;

namespace Tenon.Web.Hosting;

/// <summary>Serves the project's images by GUID. A request never names a path, and no format that can hold a script is served.</summary>
internal static class Previews
{
    private const long MaxPixels = 8192 * 8192;

    /// <summary>Null for a request of anything else.</summary>
    public static Task? Serve(HttpContext context, WatchedProject workspace)
    {
        if (context.Request.Path.Value is not { } path || !path.StartsWith(ImageAssets.Route, StringComparison.Ordinal))
            return null;
        var project = workspace.Session.Project;
        var picture = AssetGuid.TryParse(path[ImageAssets.Route.Length..], out var guid) && project.Index.Find(guid) is { } asset
            && ImageAssets.HasPicture(asset) ? Read(project, asset) : null;
        return (picture ?? Results.NotFound()).ExecuteAsync(context);
    }

    private static IResult? Read(UnityProject project, Asset asset)
    {
        try
        {
            var bytes = File.ReadAllBytes(project.Boundary.PathOf(asset));
            return ImageAssets.MediaTypeOf(asset) is { } format ? Results.Bytes(bytes, format) : AsPng(bytes);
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
