namespace Tenon.Workspace.Checks;

/// <summary>What a check found, after the settings and any baseline.</summary>
internal sealed class CheckResult
{
    /// <summary>The findings by file and position.</summary>
    public List<Finding> Findings { get; } = new List<Finding>();

    /// <summary>How many things could not be verified, by cause.</summary>
    public SortedDictionary<UnverifiedReason, int> Unverified { get; } = new SortedDictionary<UnverifiedReason, int>();

    /// <summary>The files of the project that were looked at, without meta files.</summary>
    public int Files { get; set; }

    /// <summary>The files that were read, since the cache had no outcome for them.</summary>
    public int FilesRead { get; set; }

    /// <summary>How many findings the baseline holds back.</summary>
    public int Known { get; set; }

    /// <summary>How many findings in the baseline no longer occur.</summary>
    public int Cured { get; set; }

    public int Count(Severity severity) => Findings.Count(finding => finding.Severity == severity);
}
