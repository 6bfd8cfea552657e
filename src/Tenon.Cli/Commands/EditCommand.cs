using System.CommandLine;
using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;
using Tenon.Cli.Output;
using Tenon.Web.Hosting;

namespace Tenon.Cli.Commands;

internal static class EditCommand
{
    public static Command Create(Terminal terminal)
    {
        var folder = CommonOptions.Project();
        var port = new Option<int>("--port") { Description = "The port to listen on. By default, a free one.", HelpName = "N" };
        var noBrowser = new Option<bool>("--no-browser") { Description = "Only print the address." };
        var command = new Command("edit", "Edit assets, prefabs and scenes in a browser.") { folder, port, noBrowser };
        command.SetAction(parsed => parsed.GetValue(port) is < 0 or > ushort.MaxValue
            ? throw new TenonException("--port must be a number from 0 to 65535.")
            : Serve(CommonOptions.Locate(parsed.GetValue(folder), terminal), parsed.GetValue(port), !parsed.GetValue(noBrowser), terminal));
        return command;
    }

    private static int Serve(string root, int port, bool opensBrowser, Terminal terminal)
    {
        using var server = EditorServer.Start(root, port, terminal.Tell);
        using var stopped = new ManualResetEventSlim();
        var warnedAt = long.MinValue / 2;
        void Stop(PosixSignalContext signal)
        {
            signal.Cancel = true;
            var unsaved = server.UnsavedFiles();
            if (unsaved.Length > 0 && signal.Signal == PosixSignal.SIGINT && Environment.TickCount64 - warnedAt > 10_000)
            {
                warnedAt = Environment.TickCount64;
                terminal.Tell($"Not saved: {string.Join(", ", unsaved)}. Save in the browser, or press Ctrl+C again to give the edits up.");
                return;
            }

            stopped.Set();
        }

        using PosixSignalRegistration interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop),
            end = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
        terminal.Out.WriteLine(server.Address);
        terminal.Out.Flush();
        if (terminal.ShowsProgress)
            terminal.Tell("Press Ctrl+C to stop.");
        if (opensBrowser)
            Browse(server.Address, terminal);
        stopped.Wait();
        return ExitCode.Fine;
    }

    private static void Browse(string address, Terminal terminal)
    {
        const string NoBrowser = "No browser could be started. Open the address yourself.";

        // Over SSH or in a container, xdg-open would try each text browser that it knows, and complain of each.
        if (OperatingSystem.IsLinux()
            && "DISPLAY WAYLAND_DISPLAY BROWSER WSL_DISTRO_NAME".Split(' ')
                .All(name => Environment.GetEnvironmentVariable(name) is null or ""))
        {
            terminal.Tell(NoBrowser);
            return;
        }

        try
        {
            Process.Start(new ProcessStartInfo(address) { UseShellExecute = true })?.Dispose();
        }
        catch (Win32Exception)
        {
            terminal.Tell(NoBrowser);
        }
    }
}
