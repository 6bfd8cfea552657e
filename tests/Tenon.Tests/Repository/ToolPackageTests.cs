using System.IO.Compression;
using System.Reflection.PortableExecutable;
using System.Runtime.InteropServices;

namespace Tenon.Tests.Repository;

internal sealed class ToolPackageTests : ProjectTest
{
    [Test]
    [Category(Lanes.Slow)]
    public void The_tool_packs_ready_to_run_with_a_fallback_and_runs_once_installed()
    {
        var (dotnet, system) = (Prerequisites.Program("dotnet"), RuntimeInformation.RuntimeIdentifier);
        var (feed, tools) = (Project.PathOf("../feed"), Project.PathOf("../tools"));
        Processes.Require(dotnet, Prerequisites.RepositoryRoot, "pack", "src/Tenon.Cli", "-o",
            feed, "--artifacts-path", Project.PathOf("../build"), $"-p:ToolSystems={system}",
            "-p:RunAnalyzers=false", "-p:NuGetAudit=false");
        Assert.That(IsReadyToRun(Directory.GetFiles(feed, $"Tenon.Cli.{system}.*").Single()));
        Assert.That(IsReadyToRun(Directory.GetFiles(feed, "Tenon.Cli.any.*").Single()), Is.False);

        Processes.Require(dotnet, Project.Root, "tool", "install", "Tenon.Cli", "--tool-path", tools, "--source", feed);
        Project.Behaviour("Hero", "void A() => CompareTag(\"Enmy\");");
        Run Installed(string command) => Processes.Start(Path.Combine(tools, "tenon"), Project.Root, [command],
            ("DOTNET_ROOT", Path.GetFullPath(RuntimeEnvironment.GetRuntimeDirectory() + "../../..")));
        var run = Installed("check");
        Assert.That((run.ExitCode, run.Error), Is.EqualTo((1, "")));
        Assert.That(run.Out, Does.Contain("Did you mean 'Enemy'?"));

        Assert.That(Installed("init").Error, Is.Empty);
        var package = Project.Open().Packages.Present.Single().Folder;
        Assert.That(Files(package), Is.EquivalentTo(Files(Path.Combine(Prerequisites.RepositoryRoot, "package"))));
    }

    private static IEnumerable<string> Files(string folder) =>
        Directory.GetFiles(folder, "*", SearchOption.AllDirectories).Select(path => Path.GetRelativePath(folder, path));

    private static bool IsReadyToRun(string package)
    {
        using var archive = ZipFile.OpenRead(package);
        using var bytes = new MemoryStream();
        archive.Entries.Single(entry => entry.Name == "Tenon.Model.dll").Open().CopyTo(bytes);
        using var image = new PEReader([.. bytes.ToArray()]);
        return image.PEHeaders.CorHeader.ManagedNativeHeaderDirectory.Size > 0;
    }
}
