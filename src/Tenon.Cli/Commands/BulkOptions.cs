using System.CommandLine;
using Tenon.Cli.Output;
using Tenon.Workspace.Bulk;

namespace Tenon.Cli.Commands;

/// <summary>The options and steps that <c>set</c>, <c>add</c>, <c>new</c> and <c>remove</c> share.</summary>
internal sealed class BulkOptions
{
    private readonly Terminal _terminal;
    private readonly Option<string?> _project = CommonOptions.ProjectOption();
    private readonly WritingRun _run;

    public BulkOptions(Terminal terminal, Command command)
    {
        command.Add(_project);
        (_terminal, _run) = (terminal, new WritingRun(terminal, command));
    }

    /// <summary>What happens to the objects, as in "3 objects changed".</summary>
    public string Verb { get; set; } = "changed";

    /// <summary>What to do about obstacles other than files that cannot be read.</summary>
    public Func<string> Advice { get; set; } = () => "";

    public int Run(ParseResult parsed, string subject, Func<BulkRun, BulkPlan> plan) => _run.Run(
        parsed,
        CommonOptions.LocateFor(subject, parsed.GetValue(_project), _terminal),
        input =>
        {
            input.Status("Reading assets");
            var words = parsed.CommandResult.Children.OfType<System.CommandLine.Parsing.ArgumentResult>()
                .SelectMany(argument => argument.Tokens);
            using var run = new BulkRun(input.Project, input.Code.Schema, _terminal.Folder)
            {
                Skipped = input.Skipped,
                Seed = string.Join('\n', words)
            };
            return plan(run);
        },
        (report, made) => report.Summary(made, Verb, $"would be {Verb}"),
        made => Advice() + (made.Unverified.Count > 0 ? ChangeReport.SkipAdvice : ""));
}
