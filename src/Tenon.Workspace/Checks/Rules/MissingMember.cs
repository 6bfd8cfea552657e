namespace Tenon.Workspace.Checks;

internal sealed class MissingMember : Rule
{
    public override string Id => "missing-member";

    public override string Summary =>
        "A MemberRef, ValueRef, Callback or AnimatorParameter names something that is gone or does not fit.";

    public override void CheckAsset(AssetContext context) => ValueProblems.Report(context, this, ProblemRule.MissingMember);
}
