using Microsoft.CodeAnalysis;
using Tenon.Scripts.Engine;
using Tenon.Scripts.Source;

namespace Tenon.Tests.Support;

internal static class Dlls
{
    /// <summary>Compiles a DLL against the outlines of the engine and Tenon.Core, or against <paramref name="references"/>.</summary>
    public static byte[] Compile(string name, string code, params byte[][] references)
    {
        MetadataReference[] all = references.Length == 0
            ? [EngineOutline.Compilation.ToMetadataReference(), TenonOutline.Assemblies.First().ToMetadataReference()]
            : [.. references.Select(image => MetadataReference.CreateFromImage(image))];
        using var stream = new MemoryStream();
        var result = Compilations.Create(name, [ScriptSyntax.Parse(code)], all).Emit(stream);
        Assert.That(result.Diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error), Is.Empty);
        return stream.ToArray();
    }
}
