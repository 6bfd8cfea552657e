using System.Runtime.CompilerServices;

// The model is shared by Tenon's own front ends and is not public API.
[assembly: InternalsVisibleTo("Tenon.Scripts")]
[assembly: InternalsVisibleTo("Tenon.Cli")]
[assembly: InternalsVisibleTo("Tenon.Tests")]
[assembly: InternalsVisibleTo("Tenon.Benchmarks.Check")]
