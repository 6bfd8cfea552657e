using Microsoft.CodeAnalysis.CSharp;
using Tenon.Model.Schema;
using static Tenon.Generators.Serialization.LayoutParser;

namespace Tenon.Generators.Observing;

internal static class ObservableEmitter
{
    public const string Kind = "observable";

    private const string Mark = $"[global::System.CodeDom.Compiler.GeneratedCode(\"Tenon\", \"{Kind}\")]";

    public static string Emit(ObservableModel model)
    {
        var code = new SourceWriter();
        foreach (var container in model.Containers)
            code.Open(container);
        foreach (var (name, property, type, access) in model.Fields)
        {
            var (field, listeners) = ("this." + Identifier(name), ObservableNames.ListenersOf(name));
            var holder = $"global::Tenon.CompilerServices.ObservedField<{type}>";
            var title = SymbolDisplay.FormatLiteral($"{model.Name}.{property}", quote: true);
            code.Line("[global::System.NonSerialized]");
            code.Line("[global::System.ComponentModel.EditorBrowsable(global::System.ComponentModel.EditorBrowsableState.Never)]");
            code.Line($"private {holder} {listeners};");
            code.Line("");
            code.Line($"/// <summary>Fires after <c>{property}</c> is changed by its setter or an inspector, and not on load.</summary>");
            code.Line(Mark);
            code.Block($"{access} event global::Tenon.ChangeHandler<{type}> {ObservableNames.EventOf(property)}",
            [
                $"add {{ (this.{listeners} ?? (this.{listeners} = new {holder}({title}))).Add(value, {field}); }}",
                $"remove {{ this.{listeners}?.Remove(value); }}",
            ]);
            code.Line("");
            code.Line(
                $"/// <summary>The value of <c>{name}</c>. Setting another fires <c>{ObservableNames.EventOf(property)}</c>.</summary>");
            code.Line(Mark);
            code.Block($"{access} {type} {Identifier(property)}",
            [
                $"get {{ return {field}; }}",
                $"set {{ {type} previous = {field}; {field} = value; this.{listeners}?.Changed(value, previous); }}",
            ]);
        }

        return code.Finish();
    }
}
