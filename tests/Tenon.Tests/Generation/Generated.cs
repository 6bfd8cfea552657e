using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Tenon.Scripts.Source;

namespace Tenon.Tests.Generation;

/// <summary>Generated code, compiled as C# 9 against the stand-in and loaded.</summary>
internal sealed class Generated
{
    private readonly Assembly _assembly;

    public Generated(IEnumerable<string> sources, bool hasEngine = true)
    {
        var options = new CSharpParseOptions(LanguageVersion.CSharp9, DocumentationMode.Diagnose);
        var compilation = Compilations.Create(
            "Game" + Guid.NewGuid().ToString("N"),
            sources.Select(source => CSharpSyntaxTree.ParseText(source, options)),
            hasEngine ? [MetadataReference.CreateFromFile(typeof(UnityEngine.Animator).Assembly.Location)] : []);
        using var image = new MemoryStream();
        Assert.That(compilation.Emit(image).Diagnostics.Where(found => found.Severity >= DiagnosticSeverity.Warning), Is.Empty);
        _assembly = Assembly.Load(image.ToArray());
    }

    /// <summary>Runs <c>tenon generate</c>, which must succeed, and compiles its output with a method <c>Use.Run</c>.</summary>
    public static Generated In(TestProject project, string body = "return null;")
    {
        var run = project.Tenon("generate");
        Assert.That(run.ExitCode, Is.Zero, run.Error);
        return new Generated(Directory.GetFiles(project.PathOf("Assets"), "*.g.cs", SearchOption.AllDirectories).Select(File.ReadAllText)
            .Append($"using UnityEngine; namespace Tenon.Generated {{ static class Use {{ public static object Run() {{ {body} }} }} }}"));
    }

    public object Run() => Type("Use").GetMethod("Run").Invoke(null, null);

    public Type Type(string name) => _assembly.GetType("Tenon.Generated." + name) ?? _assembly.GetType(name);

    /// <summary>The static fields of a class by name; none where there is no such class.</summary>
    public Dictionary<string, object> Constants(string type) =>
        Type(type)?.GetFields(BindingFlags.Public | BindingFlags.Static).ToDictionary(field => field.Name, field => field.GetValue(null))
            ?? [];

    public string Describe(string type) =>
        string.Join(" ", Constants(type).Select(constant => FormattableString.Invariant($"{constant.Key}={constant.Value}")));
}
