namespace Tenon.Workspace.Checks;

/// <summary>A rule about constant strings in code that must be among the names in one file of Unity's settings.</summary>
internal abstract class NameRule : Rule
{
    protected abstract NameKind Kind { get; }

    /// <summary>What a name stands for, such as "tag".</summary>
    protected abstract string Noun { get; }

    public static Location LocationOf(NameUse use) => new Location(use.Path, use.Line, use.Column, use.Owner);

    public override void CheckProject(ProjectContext context)
    {
        var settings = context.Project.Settings;
        var names = NamesIn(settings)?.Where(name => name.Length > 0).ToArray();
        foreach (var use in context.Code.NameUses.Where(use => use.Kind == Kind && (names == null || !use.Is(names.Contains))))
        {
            if (names == null)
            {
                context.Unverified(use.Path, FileOf(settings).WhyUnverified);
                continue;
            }

            var nearest = Suggestions.Nearest(use.Name, names);
            context.Report(this, use.IsCertain ? Severity.Error : Severity.Warning, LocationOf(use), use.Name,
                $"{use.Call} uses the {Noun} '{use.Name}', which {FileOf(settings).Path} does not define."
                + Suggestions.DidYouMean(nearest)
                + (Suggestions.AreAlike(use.Name, nearest) ? RenameHint(context, use, nearest!) : ""));
        }
    }

    /// <summary>Whether no code uses a name any more, so that a similar name in the code may be what it was renamed to.</summary>
    public static bool IsUnused(ProjectContext context, NameKind kind, string name) =>
        !context.Code.NameUses.Any(use => use.Kind == kind && use.Is(reading => reading == name));

    /// <summary>The sentence with the command that gives <paramref name="nearest"/> the name in the code, if there is one.</summary>
    protected virtual string RenameHint(ProjectContext context, NameUse use, string nearest) => "";

    protected abstract SettingsFile FileOf(ProjectSettings settings);

    /// <summary>Null where the file cannot be read.</summary>
    protected abstract IEnumerable<string>? NamesIn(ProjectSettings settings);
}
