using System.Runtime.CompilerServices;
using System.Text;
using Tenon.Aliasing;
using Tenon.Workspace.Usages;

namespace Tenon.Workspace.Checks;

/// <summary>What is in the command files that the settings name. Two rules report it, and it is read once a run.</summary>
internal sealed class CommandCheck
{
    private static readonly ConditionalWeakTable<ProjectContext, CommandCheck> ByRun =
        new ConditionalWeakTable<ProjectContext, CommandCheck>();

    private readonly Lazy<CommandCatalog> _catalog;
    private readonly Lazy<UnverifiedReason?> _unseenCommands;

    private CommandCheck(ProjectContext context)
    {
        var project = context.Project;
        _catalog = new Lazy<CommandCatalog>(() => new CommandCatalog(context.Code.Schema));
        _unseenCommands = new Lazy<UnverifiedReason?>(() => WhyMoreMayExist(context));
        foreach (var form in project.Options.Commands.Where(form => !project.Index.Assets.Any(form.Takes)))
        {
            Mistakes.Add((Severity.Warning, new Location(TenonSettings.Path), form.Pattern,
                $"No command file matches '{form.Pattern}'."));
        }

        var reader = new AssetReader();
        foreach (var (asset, form) in CommandFiles.In(project))
        {
            var content = reader.Read(asset);
            if (content.Text != null)
            {
                foreach (var (line, _, _) in form.Read(content.Text))
                    Check(asset.Path, form, line);
            }
            else if (content.Problem is { } problem && context.Problems.All(known => known.Path != asset.Path))
            {
                Mistakes.Add((Severity.Error, new Location(asset.Path, problem.Line, problem.Column), "", problem.Message));
            }
            else
            {
                Unverified.Add((asset.Path, content.WhyUnverified ?? UnverifiedReason.BrokenFile));
            }
        }
    }

    public List<(Severity Severity, Location Location, string Subject, string Message)> Mistakes { get; } =
        new List<(Severity, Location, string, string)>();

    /// <summary>The words that are aliases, each with its command.</summary>
    public List<(Location Location, string User, string Name)> Aliases { get; } = new List<(Location, string, string)>();

    public List<(string Path, UnverifiedReason WhyUnverified)> Unverified { get; } = new List<(string, UnverifiedReason)>();

    public static CommandCheck Of(ProjectContext context) => ByRun.GetValue(context, key => new CommandCheck(key));

    private static UnverifiedReason? WhyMoreMayExist(ProjectContext context)
    {
        var (project, code) = (context.Project, context.Code);

        // The word is common, so in a cached package it counts only where the assembly uses Tenon.
        var isLeftOut = code.Schema.Files.Where(file => file.UnreadNames.Any(name => name is "Command" or nameof(CommandAttribute)))
            .Any(file => !Paths.IsWithin(file.Path, "Library")
                || code.Schema.AllTypes.Any(entry => entry.Assembly == file.Assembly && entry.Type.Mentions("Tenon.")));
        if (AliasScripts.AbsentContentOf(project) is { } absent)
            return absent;
        if (isLeftOut || code.Problems.Any(problem => !Paths.IsWithin(problem.Path, "Library")))
            return UnverifiedReason.UnreadCode;
        if (code.Unread.Count > 0)
            return code.Unread[0].WhyUnverified;
        return project.Index.Assets.Any(asset => asset.Kind == AssetKind.Dll && MayHaveCommands(asset))
            ? UnverifiedReason.UnknownClass : null;
    }

    // The attributes of a DLL's methods are not read, but one that uses this attribute has its name and assembly as text.
    private static bool MayHaveCommands(Asset dll)
    {
        try
        {
            var bytes = dll.ReadBytes();
            return new[] { TypeRef.TenonCore, nameof(CommandAttribute) }
                .All(name => bytes.AsSpan().IndexOf(Encoding.UTF8.GetBytes(name + "\0")) >= 0);
        }
        catch (Exception error) when (FileProblem.IsAboutFile(error))
        {
            return true;
        }
    }

    private void Check(string path, CommandFiles form, CommandLine line)
    {
        var (name, commands) = (line.Words.FirstOrDefault().Text ?? "", _catalog.Value.For(line));
        var isComputed = form.IsComputed(line) && (commands.Length > 0 || name.Contains('{'));
        var error = isComputed ? null : line.Error ?? (commands.Length > 0 ? commands[0].Match(line, out _) : line.At(
            line.Words[0].Start, $"There is no command '{name}'.{Suggestions.DidYouMean(name, _catalog.Value.Names)}"));
        if (isComputed)
            Unverified.Add((path, UnverifiedReason.RuntimeContent));
        else if (error != null && line.Error == null && commands.Length == 0 && _unseenCommands.Value is { } cause)
            Unverified.Add((path, cause));
        else if (error != null)
            Mistakes.Add((Severity.Error, new Location(path, error.Line, error.Column), name, error.Reason));

        for (var i = 1; i < line.Words.Count && error == null && !isComputed; i++)
        {
            var (word, isAlias) = (line.Words[i], CommandCatalog.IsAlias(commands, i));
            if (isAlias == Answer.Yes)
                Aliases.Add((new Location(path, line.Number, word.Start + 1), name, word.Text));
            else if (isAlias == Answer.Unknown)
                Unverified.Add((path, UnverifiedReason.UnknownClass));
        }
    }
}
