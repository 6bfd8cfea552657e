using System.CommandLine;
using System.Globalization;
using System.Text;
using Tenon.Cli.Output;
using Tenon.Scripts;
using Tenon.Workspace;
using Tenon.Workspace.Checks;

namespace Tenon.Cli.Commands;

internal static class CheckCommand
{
    public static Command Create(Terminal terminal)
    {
        var folder = CommonOptions.Project();
        var format = CommonOptions.Format("text", "json", "sarif");
        var baseline = new Option<string?>("--baseline")
        {
            Description = "Leave out the findings that this file lists.",
            HelpName = "FILE"
        };
        var update = new Option<bool>("--update-baseline") { Description = "Write all present findings to the --baseline file." };
        var noCache = new Option<bool>("--no-cache") { Description = "Neither read nor write Library/Tenon." };
        var all = new Option<bool>("--all") { Description = "In text, list the notes even if there are many." };
        var command = new Command("check", "Find missing scripts, assets, types, methods and names.") { folder,
            format, baseline, update, noCache, all };
        command.SetAction(parsed =>
        {
            var root = CommonOptions.Locate(parsed.GetValue(folder), terminal);
            var file = parsed.GetValue(baseline);
            if (parsed.GetValue(update) && string.IsNullOrEmpty(file))
                throw new TenonException("--update-baseline needs --baseline FILE.");
            var known = file == null ? null : ReadBaseline(file, Path.Combine(terminal.Folder, file), parsed.GetValue(update));
            var (project, result) = terminal.WithProgress(status => Check(root, !parsed.GetValue(noCache), status));
            if (parsed.GetValue(update))
                known = WriteBaseline(Path.Combine(terminal.Folder, file!), new Baseline(project, result.Findings));
            known?.Apply(project, result);

            if (parsed.GetValue(format) == "json")
                JsonOutput.Write(terminal.Out, json => JsonReport.Write(json, result));
            else if (parsed.GetValue(format) == "sarif")
                JsonOutput.Write(terminal.Out, json => new SarifReport(json, project, result).Write());
            else
                TextReport.Write(terminal, project, result, parsed.GetValue(all));
            return result.Count(Severity.Error) > 0 ? ExitCode.ErrorsFound : ExitCode.Fine;
        });
        return command;
    }

    private static (UnityProject, CheckResult) Check(string root, bool usesCache, Action<string> status)
    {
        var project = Projects.Open(root, usesCache);
        var checker = new Checker(project);
        status("Reading scripts");
        var code = CodeReader.Read(project);
        return (project,
            checker.Run(code,
                (done, total) => status(string.Create(CultureInfo.InvariantCulture, $"Checking assets: {done:N0} of {total:N0}"))));
    }

    // A file that is about to be replaced is read too, so that a mistyped name does not destroy some other file.
    private static Baseline? ReadBaseline(string name, string path, bool isReplaced)
    {
        if (File.Exists(path))
            return isReplaced && new FileInfo(path).Length == 0 ? null : Baseline.Read(name, path);
        if (Directory.Exists(path))
            throw new TenonException($"The baseline '{name}' is a folder, not a file.");
        return isReplaced ? null : throw new TenonException($"The baseline '{name}' does not exist. Add --update-baseline to write it.");
    }

    private static Baseline WriteBaseline(string path, Baseline baseline)
    {
        using var text = new StringWriter();
        JsonOutput.Write(text, json => JsonReport.Write(json, baseline));
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        Paths.WriteAtomically(Paths.Real(Path.GetFullPath(path)), Encoding.UTF8.GetBytes(text.ToString()));
        return baseline;
    }
}
