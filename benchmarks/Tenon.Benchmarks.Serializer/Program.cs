using System.Globalization;
using Tenon.Benchmarks;

// [rounds [job]] prints the table of ratios. On .NET, arguments that start with a dash go to BenchmarkDotNet.
#if NET
if (args.Length > 0 && args[0].StartsWith('-'))
{
    BenchmarkDotNet.Running.BenchmarkSwitcher.FromTypes([typeof(SaveGameBenchmarks)]).Run(args);
    return;
}
#endif
Ratios.Print(args.Length > 0 ? int.Parse(args[0], CultureInfo.InvariantCulture) : 21, args.Length > 1 ? args[1] : null);
