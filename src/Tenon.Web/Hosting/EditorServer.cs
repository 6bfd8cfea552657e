using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Hosting;
using Tenon.Web.State;
using Tenon.Web.Views;

namespace Tenon.Web.Hosting;

/// <summary>The browser editor of one project, on the loopback interface.</summary>
internal sealed class EditorServer : IDisposable
{
    /// <summary>Room for the longest text that a field lets through, with every character escaped.</summary>
    private const int MaxMessage = 16 << 20;

    private readonly WebApplication _app;

    private EditorServer(WebApplication app, WatchedProject workspace, string token) =>
        (_app, Workspace, Address) = (app, workspace, $"{app.Urls.Single()}/?token={token}");

    /// <summary>The address with its token.</summary>
    public string Address { get; }

    public WatchedProject Workspace { get; }

    /// <param name="root">The project's folder.</param>
    /// <param name="port">The port; 0 for a free one.</param>
    /// <param name="log">Hears of faults in Tenon itself, from any thread.</param>
    /// <exception cref="TenonException">The project's settings are wrong, or the port is taken.</exception>
    public static EditorServer Start(string root, int port, Action<string> log)
    {
        var opening = Task.Run(() => new WatchedProject(root, log));
        var gate = new Gate();
        var app = Build(port, gate, opening);
        try
        {
            app.Start();
            return new EditorServer(app, opening.GetAwaiter().GetResult(), gate.Token);
        }
        catch (Exception error) when (error is IOException or SocketException or TenonException)
        {
            ((IDisposable)app).Dispose();
            opening.GetAwaiter().GetResult().Dispose();
            throw new TenonException(
                $"Port {port} cannot be used: {error.GetBaseException().Message}. Leave --port out to take a free one.");
        }
    }

    public string[] UnsavedFiles()
    {
        lock (Workspace.Gate)
            return [.. Workspace.Session.Unsaved.Select(file => file.Asset.Path)];
    }

    public void Dispose()
    {
        _app.StopAsync(new CancellationToken(canceled: true)).ContinueWith(_ => ((IDisposable)_app).Dispose(), TaskScheduler.Default)
            .Wait();
        Workspace.Dispose();
    }

    // An empty builder reads no variable or file, so nothing can make it listen elsewhere.
    private static WebApplication Build(int port, Gate gate, Task<WatchedProject> workspace)
    {
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions { ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.AddServerHeader = false;
            kestrel.Listen(IPAddress.Loopback, port);
        });
        builder.Services.AddRoutingCore().AddServerSideBlazor(circuits => circuits.RootComponents.RegisterForJavaScript<Shell>("editor"))
            .AddHubOptions(hub => hub.MaximumReceiveMessageSize = MaxMessage);

        // Blazor's keys would otherwise be kept in the user's home folder, by a service that runs at the start.
        builder.Services.AddDataProtection().UseEphemeralDataProtectionProvider();
        builder.Services.RemoveAll<IHostedService>().AddSingleton<IHostLifetime, CallersLifetime>();
        builder.Services.AddScoped(_ => new Page(workspace.Result));
        var app = builder.Build();
        app.Use(gate.Guard);
        app.Use((context, next) => SiteFiles.Serve(context) ?? Previews.Serve(context, workspace.Result) ?? next(context));
        app.UseRouting();
        app.MapBlazorHub();
        return app;
    }

    /// <summary>Leaves Ctrl+C to the caller, who knows about unsaved edits.</summary>
    private sealed class CallersLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
