namespace Tenon.Workspace.Checks;

/// <summary>One kind of fault. A class that derives from this one is found and run; it must hold no state.</summary>
internal abstract class Rule
{
    /// <summary>Every rule, by id.</summary>
    public static IReadOnlyList<Rule> All { get; } = Discovery.Create<Rule>(rule => rule.Id);

    /// <summary>The name in output and settings, and of the rule's page in <c>docs/rules</c>.</summary>
    public abstract string Id { get; }

    /// <summary>What the rule finds, in one sentence.</summary>
    public abstract string Summary { get; }

    /// <summary>The highest severity that the rule gives, unless the settings name another.</summary>
    public virtual Severity Severity => Severity.Error;

    /// <summary>
    /// Checks one file. The result is cached, so it may depend on nothing but what is reached through <paramref name="context"/>.
    /// </summary>
    public virtual void CheckAsset(AssetContext context)
    {
    }

    /// <summary>Checks the project as a whole, after its files and in every run.</summary>
    public virtual void CheckProject(ProjectContext context)
    {
    }
}
