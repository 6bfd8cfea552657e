using System;
using System.IO;
using System.Linq;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using NUnit.Framework;

namespace Tenon.Tests.Host;

/// <summary>Mono stands for Unity's runtime, and NativeAOT for IL2CPP.</summary>
[Parallelizable(ParallelScope.All)]
public sealed class RuntimeTests
{
    private const string Runner = "Tenon.Core.Tests.Runner";

    /// <summary>The netstandard2.1 build of the runner, which the project file puts here.</summary>
    private static readonly string MonoBuild = Path.Combine(AppContext.BaseDirectory, "mono");

    [Test]
    public void The_same_tests_pass_on_Mono()
    {
        var mono = Prerequisites.Program("mono");
        using var workspace = new Workspace();
        var output = RunAll(workspace, mono, Path.Combine(MonoBuild, Runner + ".dll"));
        Assert.That(output, Does.StartWith("runtime Mono"));
    }

    [Test]
    public void S3_the_same_tests_pass_on_NativeAOT()
    {
        Prerequisites.Program(OperatingSystem.IsLinux() ? "gcc" : OperatingSystem.IsMacOS() ? "clang" : "link");
        _ = SharedData.JsonConformance;
        using var workspace = new Workspace();
        workspace.Dotnet(
            "publish", "tests/" + Runner, "-p:Aot=true", "--framework", "net10.0", "--use-current-runtime", "--output", "native");
        Assert.That(RunAll(workspace, workspace.PathOf("native", Runner)), Does.Contain("dynamic code False"));
    }

    [Test]
    public void S3_the_runtime_refers_to_nothing_that_emits_code_or_loads_by_name()
    {
        using var image = new PEReader(File.OpenRead(Path.Combine(MonoBuild, "Tenon.Core.dll")));
        var metadata = image.GetMetadataReader();
        var namespaces =
            metadata.TypeReferences.Select(handle => metadata.GetString(metadata.GetTypeReference(handle).Namespace)).ToHashSet();
        var calls = metadata.MemberReferences.Select(metadata.GetMemberReference)
            .Where(member => member.Parent.Kind == HandleKind.TypeReference)
            .Select(member => (Type: metadata.GetTypeReference((TypeReferenceHandle)member.Parent).Name, member.Name))
            .Select(member => $"{metadata.GetString(member.Type)}.{metadata.GetString(member.Name)}")
            .ToHashSet();

        Assert.That(
            namespaces, Does.Contain("System.Reflection").And.No.Member("System.Reflection.Emit").And.No.Member("System.Linq.Expressions"));
        Assert.That(calls, Does.Contain("Assembly.GetTypes"));
        Assert.That(
            calls.Where(call => call is "Type.GetType" or "Assembly.GetType" || call.StartsWith("Assembly.Load", StringComparison.Ordinal)),
            Is.Empty);
    }

    private static string RunAll(Workspace workspace, string program, params string[] arguments)
    {
        var output = workspace.Run(program, arguments, ("TENON_JSON_CONFORMANCE", SharedData.JsonConformance));
        var passed = output.Split('\n').Where(line => line.StartsWith("passed ", StringComparison.Ordinal));
        Assert.That(passed, Is.EquivalentTo(PortableTests.Cases().Select(test => "passed " + test.Name)).And.Not.Empty);
        return output;
    }
}
