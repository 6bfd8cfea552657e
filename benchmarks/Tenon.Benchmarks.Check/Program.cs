using System.Globalization;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Tenon.Benchmarks.Check;

switch (args)
{
    case ["yaml", var corpus]:
        YamlReading.Corpus = Path.GetFullPath(corpus);
        BenchmarkRunner.Run<YamlReading>(
            DefaultConfig.Instance.AddJob(Job.Default.WithToolchain(InProcessEmitToolchain.Instance).WithMaxIterationCount(20)));
        return 0;
    case ["second-check", var tool]:
        new WholeRuns(tool).SecondCheck();
        return 0;
    case ["scale", var tool]:
        new WholeRuns(tool).Scale();
        return 0;
    case ["rename", var tool, .. { Length: <= 1 } size]:
        new WholeRuns(tool).Rename(size is [var megabytes] ? int.Parse(megabytes, CultureInfo.InvariantCulture) : 250);
        return 0;
    case ["set", var tool]:
        new BulkRuns(tool).Set();
        return 0;
    case ["growth", var tool]:
        new BulkRuns(tool).Growth();
        return 0;
    case ["edit", var tool, var corpus, var chromium]:
        await new Editing(tool, chromium).Run(Path.GetFullPath(corpus));
        return 0;
    default:
        Console.Error.WriteLine(
            "Usage: yaml CORPUS | second-check TENON | scale TENON | rename TENON [MB] | set TENON | growth TENON "
            + "| edit TENON CORPUS CHROMIUM, where TENON is the installed tool.");
        return 2;
}
