using System.Runtime.CompilerServices;

[assembly: InternalsVisibleTo("Tenon.Core.Tests")]
[assembly: InternalsVisibleTo("Tenon.Core.Tests.Runner")]
