using System.CommandLine;
using System.Globalization;
using System.Text.Json;
using Tenon.Cli.Output;
using Tenon.Scripts;
using Tenon.Workspace;
using Tenon.Workspace.Usages;

namespace Tenon.Cli.Commands;

internal static class RefsCommand
{
    public static Command Create(Terminal terminal)
    {
        var subject =
            new Argument<string>(
                "ASSET|Type|Type.Member")
            {
                Description =
                    "An asset's path or GUID, a class, or a class and its method or field."
            }.RefusingOptions();
        var folder = CommonOptions.ProjectOption();
        var format = CommonOptions.Format("text", "json");
        var command = new Command("refs", "List the scenes, prefabs and assets that use an asset, class or member.") { subject,
            folder, format };
        command.SetAction(parsed =>
        {
            var text = parsed.GetValue(subject)!;
            var root = CommonOptions.LocateFor(text, parsed.GetValue(folder), terminal);
            var (query, (usages, unread)) = terminal.WithProgress(_ =>
            {
                var project = Projects.Open(root);
                var schema = CodeReader.Read(project).Schema;
                var found = QueryFor(project, schema, text, terminal.Folder);
                return (found, found.Run(project, schema));
            });
            if (parsed.GetValue(format) == "json")
                JsonOutput.Write(terminal.Out, json => WriteJson(json, usages, unread));
            else
                WriteText(terminal, query.Subject, usages, unread);
            return ExitCode.Fine;
        });
        return command;
    }

    private static UsageQuery QueryFor(UnityProject project, ISchema schema, string text, string folder)
    {
        if (AssetGuid.TryParse(text, out var guid) && !guid.IsEmpty)
            return new AssetUsages(guid, project.Index.Find(guid)?.Path ?? text);
        if (Projects.AssetAt(project, folder, text) is { } asset)
        {
            return !asset.Meta.Guid.IsEmpty ? new AssetUsages(asset.Meta.Guid, asset.Path)
                : throw new TenonException($"'{asset.Path}' has no .meta file with a GUID, so nothing can refer to it.");
        }

        return Projects.IsPath(text) ? throw Projects.NoAsset(project, text) : UsageQuery.OfName(schema, text);
    }

    private static void WriteJson(Utf8JsonWriter json, IReadOnlyList<Usage> usages, int unread) => JsonOutput.WriteObject(json, null, () =>
    {
        JsonOutput.WriteObjects(json, "references", usages, usage =>
        {
            json.WriteString("file", usage.File);
            json.WriteNumber("line", usage.Line);
            json.WriteString("object", usage.Object);
            json.WriteString("kind", usage.Kind);
            json.WriteString("detail", usage.Detail);
        });
        json.WriteNumber("unverified", unread);
    });

    private static void WriteText(Terminal terminal, string subject, IReadOnlyList<Usage> usages, int unread)
    {
        var files = usages.GroupBy(usage => usage.File).ToArray();
        foreach (var file in files)
        {
            terminal.Line((Tone.Strong, file.Key));
            foreach (var usage in file)
            {
                terminal.Line(
                    (Tone.Faint, usage.Line.ToString(CultureInfo.InvariantCulture).PadLeft(7)),
                    (Tone.Plain, $"  {(usage.Object.Length == 0 ? "" : usage.Object + ": ")}{usage.Detail}  "),
                    (Tone.Faint, usage.Kind));
            }

            terminal.Line();
        }

        terminal.Line((Tone.Plain, $"{TextReport.Count(usages.Count, "use")} of {subject} in {TextReport.Count(files.Length, "file")}."
            + (unread == 0 ? ""
                : $" {TextReport.Count(unread, "file")} could not be searched, being binary, broken, in Git LFS or past a limit.")));
    }
}
