namespace Tenon.Workspace.Checks;

/// <summary>What a rule sees of the whole project, and where it reports.</summary>
internal sealed class ProjectContext
{
    private readonly Dictionary<string, Outcome> _reported = new Dictionary<string, Outcome>();

    public ProjectContext(UnityProject project, ProjectCode code, IReadOnlyList<Outcome> files)
    {
        Project = project;
        Code = code;
        Files = files;
        Notes = files.SelectMany(file => file.Notes).ToLookup(note => note.Topic);
        Problems = project.Problems.Concat(code.Problems).Concat(files.Select(file => file.Problem).OfType<FileProblem>())
            .GroupBy(problem => problem.Path, (_, problems) => problems.First())
            .ToArray();
    }

    public UnityProject Project { get; }

    public ProjectCode Code { get; }

    /// <summary>What came of each file that was read.</summary>
    public IReadOnlyList<Outcome> Files { get; }

    /// <summary>The notes of all files, by topic.</summary>
    public ILookup<string, Note> Notes { get; }

    /// <summary>The files that could not be read, each once.</summary>
    public IReadOnlyList<FileProblem> Problems { get; }

    /// <summary>What rules have reported here.</summary>
    public IEnumerable<Outcome> Reported => _reported.Values;

    public void Report(Rule rule, Severity severity, Location location, string subject, string message) =>
        OutcomeOf(location.File).Findings.Add(new Finding(rule.Id, severity, location, subject, message));

    public void Unverified(string file, UnverifiedReason cause) => OutcomeOf(file).Count(cause);

    private Outcome OutcomeOf(string file)
    {
        if (!_reported.TryGetValue(file, out var outcome))
            _reported.Add(file, outcome = new Outcome(file));
        return outcome;
    }
}
