using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Tenon.Generators.Serialization;

namespace Tenon.Generators.Storage;

/// <summary>Adds fields that Unity saves for the <c>[Serialize]</c> members that it cannot.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class StorageGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var classes = context.SyntaxProvider
            .ForAttributeWithMetadataName(
                StoredFields.Mark,
                static (node, _) => node is TypeDeclarationSyntax,
                static (marked, _) => SerializerGenerator.TypeOf(marked) is { } type
                    ? StorageParser.Parse(type, new SymbolLowering(marked.SemanticModel.Compilation))
                    : null)
            .Where(static model => model is not null)
            .WithTrackingName("Storage");
        context.RegisterSourceOutput(classes, static (output, model) => output.AddSource(model!.FileName, StorageEmitter.Emit(model)));
    }
}
