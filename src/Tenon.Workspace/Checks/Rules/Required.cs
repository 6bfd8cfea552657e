namespace Tenon.Workspace.Checks;

internal sealed class Required : Rule
{
    public override string Id => "required";

    public override string Summary => "A [Required] field is null, missing, blank or empty.";

    public override void CheckAsset(AssetContext context) => ValueProblems.Report(context, this, ProblemRule.Required);
}
