using System.Linq;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Tenon.Model.Schema;

namespace Tenon.Generators.Observing;

/// <summary>Adds a property and an event for each <c>[Observable]</c> field.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class ObservableGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        // A class gets one file, for which its first marked field stands.
        var classes = context.SyntaxProvider
            .ForAttributeWithMetadataName(
                ObservableNames.Mark,
                static (node, _) => node is VariableDeclaratorSyntax,
                static (marked, _) => marked.TargetSymbol is IFieldSymbol { ContainingType: var type } field
                    && SymbolEqualityComparer.Default.Equals(field,
                        ObservableParser.FieldsOf(type).FirstOrDefault(other => other.AssociatedSymbol is null))
                    ? ObservableParser.Parse(type)
                    : null)
            .Where(static model => model is not null)
            .WithTrackingName("Observable");
        context.RegisterSourceOutput(classes, static (output, model) => output.AddSource(model!.FileName, ObservableEmitter.Emit(model)));
    }
}
