using System.Linq;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Tenon.Generators.Views;

/// <summary>Adds a struct over SerializedObject or SerializedProperty for each <c>[SerializedView]</c> type, in editor builds.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class SerializedViewGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var views = context.SyntaxProvider
            .ForAttributeWithMetadataName(ViewNames.Mark, static (node, _) => node is TypeDeclarationSyntax,
                static (marked, _) => Parse(marked))
            .Where(static view => view is not null)
            .WithTrackingName("Views");
        context.RegisterSourceOutput(views, static (output, view) => output.AddSource(view!.FileName, new ViewEmitter(view).Emit()));
    }

    private static ViewModel? Parse(GeneratorAttributeSyntaxContext marked)
    {
        var compilation = marked.SemanticModel.Compilation;
        return marked.TargetSymbol is INamedTypeSymbol type && marked.Attributes.Contains(type.Attributes(ViewNames.Mark).First())
            && compilation.GetTypeByMetadataName("UnityEditor.SerializedProperty") is not null && ViewNames.FaultOf(type) is null
            ? new ViewParser(compilation, type,
                marked.TargetNode.SyntaxTree.Options.PreprocessorSymbolNames.Contains("UNITY_6000_6_OR_NEWER")).Parse()
            : null;
    }
}
