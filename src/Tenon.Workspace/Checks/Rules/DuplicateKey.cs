namespace Tenon.Workspace.Checks;

internal sealed class DuplicateKey : Rule
{
    public override string Id => "duplicate-key";

    public override string Summary => "A row of a dictionary or set does not load, because its key is repeated or missing.";

    public override void CheckAsset(AssetContext context) => ValueProblems.Report(context, this, ProblemRule.DuplicateKey);
}
