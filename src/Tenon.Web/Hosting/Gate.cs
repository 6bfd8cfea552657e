using System.Runtime.InteropServices;
using System.Security.Cryptography;
using Microsoft.AspNetCore.Http;

namespace Tenon.Web.Hosting;

/// <summary>Lets in only the browser that was given the printed address, and only from the editor's own page.</summary>
internal sealed class Gate
{
    private const string Policy = "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self'; "
        + "connect-src 'self'; base-uri 'self'; form-action 'none'; frame-ancestors 'none'";

    public string Token { get; } = RandomNumberGenerator.GetHexString(48, lowercase: true);

    public Task Guard(HttpContext context, RequestDelegate next)
    {
        var (request, headers, port) = (context.Request, context.Response.Headers, context.Connection.LocalPort);
        (headers.ContentSecurityPolicy, headers.XContentTypeOptions, headers.CacheControl) = (Policy, "nosniff", "no-store");
        (headers["Referrer-Policy"], headers["Cross-Origin-Resource-Policy"]) = ("same-origin", "same-origin");

        // Another name for this address is how a page on the web would reach it.
        if (request.Host.Host.ToUpperInvariant() is not ("127.0.0.1" or "LOCALHOST") || (request.Host.Port ?? 80) != port)
            return Refuse(context, "This host name is not the editor's.");
        if (request.Headers.Origin is { Count: > 0 } origin && !$"http://{request.Host}".Equals(origin, StringComparison.OrdinalIgnoreCase))
            return Refuse(context, "Other pages may not use the editor.");

        // Cookies do not tell ports apart, and two projects may be open at once.
        var cookie = $"tenon-{port}";
        if (IsToken(request.Query["token"]))
            context.Response.Cookies.Append(cookie, Token, new CookieOptions { HttpOnly = true, SameSite = SameSiteMode.Strict });
        else if (!IsToken(request.Cookies[cookie]))
            return Refuse(context, "Open the whole address that 'tenon edit' printed, with its token.");
        return next(context);
    }

    private static Task Refuse(HttpContext context, string reason)
    {
        (context.Response.StatusCode, context.Response.ContentType) = (StatusCodes.Status403Forbidden, "text/plain; charset=utf-8");
        return context.Response.WriteAsync(reason + "\n");
    }

    private bool IsToken(string? text) =>
        CryptographicOperations.FixedTimeEquals(MemoryMarshal.AsBytes(text.AsSpan()), MemoryMarshal.AsBytes(Token.AsSpan()));
}
