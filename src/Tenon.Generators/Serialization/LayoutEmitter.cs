using System;
using System.Collections.Generic;
using System.Linq;
using Microsoft.CodeAnalysis.CSharp;

namespace Tenon.Generators.Serialization;

/// <summary>Writes a type's layout as C# 9. A user's member appears only after a dot, so no name of theirs can clash with a local.</summary>
internal sealed class LayoutEmitter(LayoutModel model)
{
    private const string Services = "global::Tenon.CompilerServices.";
    private const string LayoutClass = "__TenonGeneratedLayout";

    private readonly SourceWriter _code = new();

    public string Emit()
    {
        foreach (var container in model.Containers)
            _code.Open(container);

        var fields = string.Join(", ", model.Members.Select(member => SymbolDisplay.FormatLiteral(member.FieldName, quote: true)));
        _code.Line($"[{Services}Preserve]");
        _code.Block(
            $"private static object __TenonLayout({Services}MemberTable __members)",
            model.Instantiations.Select(call => $"{Services}MemberTable.{call}();"),
            [$"return __members.Select({fields}) ? new {LayoutClass}(__members) : null;"]);

        _code.Open($"private sealed class {LayoutClass} : {Services}{(model.IsStruct ? $"ValueLayout<{model.Type}>" : "ClassLayout")}");
        EmitState();
        if (model.IsStruct)
            EmitStructMethods();
        else
            EmitClassMethods();
        return _code.Finish();
    }

    private static string Get(MemberModel member, int i) =>
        member.CanGet ? $"__source.{member.Identifier}" : $"({member.Type})__members.Get({i}, __source)";

    private static string Write(MemberModel member, int i) => member.Route switch
    {
        Route.Primitive => $"__output.Write({Get(member, i)});",
        Route.Reference => $"__output.WriteReference({Get(member, i)}, __formatter{i});",
        _ => $"__formatter{i}.Write(__output, {Get(member, i)});",
    };

    private static string WriteNamed(MemberModel member, int i) => $"__output.WriteName(__name{i}); {Write(member, i)}";

    private void EmitState()
    {
        _code.Line($"private readonly {Services}MemberTable __members;");
        var assignments = new List<string> { "this.__members = __members;" };
        foreach (var (member, i) in model.Members.Select((member, i) => (member, i)))
        {
            _code.Line($"private readonly byte[] __name{i};");
            assignments.Add($"__name{i} = __members.JsonName({i});");
            if (member.Route == Route.Primitive)
                continue;
            var isReference = member.Route == Route.Reference;
            _code.Line($"private readonly {Services}{(isReference ? "ReferenceFormatter" : $"Formatter<{member.Type}>")} __formatter{i};");
            assignments.Add($"__formatter{i} = __members.{(isReference ? "Reference" : $"Value<{member.Type}>")}({i});");
        }

        _code.Block($"public {LayoutClass}({Services}MemberTable __members){(model.IsStruct ? " : base(__members)" : "")}", assignments);
    }

    private void EmitClassMethods()
    {
        string[] source = [$"{model.Type} __source = ({model.Type})__from;"], target = [$"{model.Type} __target = ({model.Type})__to;"];
        if (model.Creation is not null)
            _code.Block("public override object Create()", [$"return {model.Creation};"]);
        _code.Block($"public override void Write({Services}BinaryOutput __output, object __from)", source, Each(Write));
        _code.Block($"public override void Write({Services}JsonOutput __output, object __from)", source, Each(WriteNamed));
        _code.Block($"public override void Read({Services}BinaryInput __input, object __to)", target, Each(Read));
        _code.Block($"public override void Read({Services}JsonInput __input, object __to, int __member)", target, ReadOne());
        _code.Block($"public override void Copy({Services}Cloner __cloner, object __from, object __to)", source, target, Each(Copy));
    }

    private void EmitStructMethods()
    {
        var type = model.Type;
        var creation = model.Creation ?? $"({type})__members.Create()";
        string[] start = [$"{type} __target = {creation};"], end = ["return __target;"];
        _code.Block($"protected override {type} Create()", [$"return {creation};"]);
        _code.Block($"public override void Write({Services}BinaryOutput __output, {type} __source)", Each(Write));
        _code.Block($"protected override void WriteMembers({Services}JsonOutput __output, {type} __source)", Each(WriteNamed));
        _code.Block($"public override {type} Read({Services}BinaryInput __input)", start, Each(Read), end);
        _code.Block($"protected override void ReadMember({Services}JsonInput __input, ref {type} __target, int __member)", ReadOne());
        _code.Block($"public override {type} Copy({Services}Cloner __cloner, {type} __source)", start, Each(Copy), end);
    }

    private IEnumerable<string> Each(Func<MemberModel, int, string> statement) => model.Members.Select(statement);

    private IEnumerable<string> ReadOne() => ["switch (__member)", "{", .. Each((member, i) => $"    case {i}: {Read(member, i)} break;"), "}"];

    private string Read(MemberModel member, int i) => Set(member, i, member.Route switch
    {
        Route.Primitive => $"__input.Read{member.Primitive}()",
        Route.Reference => $"({member.Type})__input.ReadReference(__formatter{i})",
        _ => $"__formatter{i}.Read(__input)",
    });

    private string Copy(MemberModel member, int i) => Set(member, i, member.Route switch
    {
        Route.Primitive => Get(member, i),
        Route.Reference => $"({member.Type})__cloner.CopyReference({Get(member, i)}, __formatter{i})",
        _ => $"__formatter{i}.Copy(__cloner, {Get(member, i)})",
    });

    private string Set(MemberModel member, int i, string value) => member.CanSet
        ? $"__target.{member.Identifier} = {value};"
        : $"{(model.IsStruct ? $"__target = ({model.Type})" : "")}__members.Set({i}, __target, {value});";
}
