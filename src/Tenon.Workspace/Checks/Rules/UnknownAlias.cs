using Tenon.Workspace.Usages;

namespace Tenon.Workspace.Checks;

/// <summary>Which scenes are loaded together is up to the game, so a table in any file will do.</summary>
internal sealed class UnknownAlias : Rule
{
    private const string Defined = "alias";
    private const string Used = "alias-use";
    private const string AnyScope = "*";

    public override string Id => "unknown-alias";

    public override string Summary => "A field or a line of commands uses an alias that no table defines.";

    public override void CheckAsset(AssetContext context)
    {
        var view = context.View;
        foreach (var table in StoredTable.In(context.File, view.Graph))
        {
            foreach (var name in table.Names)
                context.Note(Defined, Join(table.Scope, StoredTable.NameOf(name.Value)));
        }

        foreach (var use in AliasUse.In(view).Where(use => use.Item.Instance == null || view.IsInEffect(use.Item, use.Path)))
        {
            if (use.IsCertain)
            {
                context.Note(Used,
                    Join(use.Scope == null ? AnyScope : "=" + use.Scope, view.Describe(use.Item, use.Path), use.Value.Text),
                    context.At(use.Value, use.Item));
            }
            else
            {
                context.Unverified(UnverifiedReason.UnknownClass);
            }
        }
    }

    public override void CheckProject(ProjectContext context)
    {
        var uses = context.Notes[Used].Select(note => (note.Location, Parts: note.Text.Split('\n', 3)))
            .Select(use => (use.Location, Scope: use.Parts[0] == AnyScope ? null : use.Parts[0][1..], User: use.Parts[1],
                Name: use.Parts[2]))
            .Concat(CommandCheck.Of(context).Aliases.Select(use => (use.Location, Scope: (string?)null, use.User, use.Name))).ToArray();
        if (uses.Length == 0)
            return;

        var project = context.Project;
        var defined = context.Notes[Defined].Select(note => note.Text.Split('\n', 2)).Select(parts => (Scope: parts[0], Name: parts[1]))
            .ToLookup(alias => new AliasId(alias.Name));
        foreach (var (location, scope, user, name) in uses)
        {
            bool IsSeen(string home) => scope == null || home.Length == 0 || new AliasId(home) == scope;
            if (defined[name].Any(alias => IsSeen(alias.Scope)))
                continue;

            // Only a miss needs the files that are not checked: those of packages, and those that cannot be read.
            var index = AliasIndex.Of(project);
            var homes = index.Aliases.Where(alias => new AliasId(alias.Name) == name).Select(alias => alias.Scope).ToArray();
            if (homes.Any(IsSeen))
                continue;
            if (index.WhyIncomplete is { } cause)
            {
                context.Unverified(location.File, cause);
                continue;
            }

            var nearest = Suggestions.Nearest(name, index.Aliases.Select(alias => alias.Name));
            var isRenamed = Suggestions.AreAlike(name, nearest) && uses.All(use => new AliasId(use.Name) != nearest);
            context.Report(this, Severity.Error, location, name, $"{user} uses the alias '{name}', which " + (homes.Length > 0
                ? $"is defined in the scope '{homes[0]}', and not {(scope!.Length == 0 ? "globally" : $"in '{scope}'")}."
                : $"no table defines.{Suggestions.DidYouMean(nearest)}{(isRenamed ? Hints.Rename("alias", name, nearest!) : "")}"));
        }
    }

    // Only the last part may hold a line break.
    private static string Join(params string[] parts) =>
        string.Join("\n", parts.Select((part, index) => index < parts.Length - 1 ? part.Replace('\n', ' ') : part));
}
