namespace Tenon.Workspace.Checks;

/// <summary>How a GUID that matches nothing is reported.</summary>
internal static class Absence
{
    public static Severity SeverityOf(AssetLookup lookup) => lookup.State == LookupState.Missing ? Severity.Error : Severity.Warning;

    /// <summary>A sentence about the lost <paramref name="kind"/> of asset.</summary>
    public static string Of(string kind, AssetGuid guid, AssetLookup lookup) => lookup.Deletion is { } deletion
        ? $"The {kind} '{deletion.Path}' {deletion} (GUID {guid})."
        : $"No {kind} has the GUID {guid}.";
}
