using Microsoft.AspNetCore.Http;

namespace Tenon.Web.Hosting;

/// <summary>The page, its styles and its scripts, from this assembly's resources.</summary>
internal static class SiteFiles
{
    /// <summary>Null for a request of anything else.</summary>
    public static Task? Serve(HttpContext context)
    {
        var name = context.Request.Path.Value is null or "" or "/" ? "/index.html" : context.Request.Path.Value;
        return typeof(SiteFiles).Assembly.GetManifestResourceStream(name) is not { } content ? null
            : Results.Stream(content, Path.GetExtension(name) switch
            {
                ".html" => "text/html; charset=utf-8",
                ".css" => "text/css; charset=utf-8",
                ".svg" => "image/svg+xml",
                _ => "text/javascript; charset=utf-8",
            }).ExecuteAsync(context);
    }
}
