using Microsoft.CodeAnalysis;
using Tenon.Scripts.Engine;
using Tenon.Scripts.Source;

namespace Tenon.Tests.Support;

internal static class Dlls
{
    /// <summary>Compiles a DLL against the engine's outline, or against <paramref name="references"/>.</summary>
    public static byte[] Compile(string name, string code, params byte[][] references)
    {
        MetadataReference[] all = references.Length == 0
            ? [EngineOutline.Compilation.ToMetadataReference()] : [.. references.Select(image => MetadataReference.CreateFromImage(image))];
        using var stream = new MemoryStream();
        var result = Compilations.Create(name, [ScriptSyntax.Parse(code)], all).Emit(stream);
        Assert.That(result.Diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error), Is.Empty);
        return stream.ToArray();
    }
}
