using System.Collections.Concurrent;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Tenon.Model.Project;
using Tenon.Model.Schema;
using Tenon.Scripts.Dlls;
using Tenon.Scripts.Engine;

namespace Tenon.Scripts.Source;

/// <summary>The work on scripts that needs Roslyn. Nothing is emitted, and no generator or other code of the project is run.</summary>
internal sealed class Compilations(IReadOnlyDictionary<string, DllRecord> dlls)
{
    // The class library of the runtime that Tenon runs on stands for Unity's.
    private static readonly Lazy<MetadataReference[]> ClassLibrary = new(() =>
    [
        .. "System.Private.CoreLib System.Runtime System.Collections System.Linq mscorlib netstandard System System.Core".Split(' ')
            .Select(name =>
                MetadataReference.CreateFromFile(Path.Combine(Path.GetDirectoryName(typeof(object).Assembly.Location)!, name + ".dll"))),
    ]);

    private readonly ConcurrentDictionary<ScriptRecord, SyntaxTree> _whole = new();
    private readonly Dictionary<string, MetadataReference> _references = [];
    private readonly Dictionary<ScriptAssembly, CSharpCompilation> _compiled = [];

    public static CSharpCompilation Create(string name, IEnumerable<SyntaxTree> trees, IEnumerable<MetadataReference> references) =>
        CSharpCompilation.Create(name, trees, ClassLibrary.Value.Concat(references), new CSharpCompilationOptions(
            OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true, concurrentBuild: false,
            assemblyIdentityComparer: DesktopAssemblyIdentityComparer.Default));

    /// <summary>Reads a script into a record that is new. It can be called from any thread.</summary>
    public void Parse(Asset script, ScriptAssembly assembly, ScriptRecord record)
    {
        if (ScriptParser.Read(script, assembly.Defines, record) is { } tree)
            _whole[record] = tree;
    }

    /// <summary>Reads the types and binds the scripts that each assembly's plan lists.</summary>
    /// <param name="plans">The plan of every assembly, each after those that it refers to.</param>
    public void Run(IReadOnlyList<AssemblyPlan> plans)
    {
        var needed = plans.Where(plan => plan.HasWork).SelectMany(plan => plan.Visible.Append(plan.Assembly)).ToHashSet();
        var trees = new ConcurrentDictionary<ScriptRecord, SyntaxTree>(_whole);
        var scripts = plans.Where(plan => needed.Contains(plan.Assembly))
            .SelectMany(plan => plan.Scripts, (plan, script) => (Plan: plan, script.Asset, script.Record))
            .Where(script => !trees.ContainsKey(script.Record));
        Workers.ForEach([.. scripts], script => trees[script.Record] =
            (script.Plan.ToBind.Contains(script.Record)
                ? ScriptParser.Read(script.Asset, script.Plan.Assembly.Defines, script.Record) : null)
            ?? ScriptSyntax.Parse(Encoding.UTF8.GetString(script.Record.Skeleton)));

        var work = new List<Action>();
        foreach (var plan in plans.Where(plan => needed.Contains(plan.Assembly)))
        {
            var compilation = _compiled[plan.Assembly] = Create(plan.Assembly.Name,
                plan.Scripts.Select(script => trees[script.Record]), ReferencesOf(plan));
            work.AddRange(plan.ToRead.Select(name => (Action)(() => ReadType(plan, compilation, name))));
            work.AddRange(plan.ToBind.Select(record => (Action)(() =>
                record.NameUses = new NameFinder(record, compilation.GetSemanticModel(trees[record])).Find())));
        }

        Workers.ForEach(work, step => step());
        foreach (var plan in plans.Where(plan => plan.ToRead.Count > 0 || plan.IsNew))
            GeneratedWrappers.Add(plan, _compiled[plan.Assembly], plans, dlls);
    }

    private static void ReadType(AssemblyPlan plan, CSharpCompilation compilation, string name)
    {
        if (compilation.Assembly.GetTypeByMetadataName(name.Replace('/', '+')) is not { } symbol)
            return;
        var type = SymbolReader.Read(symbol);
        if (SymbolReader.IsPartial(symbol) && GeneratorSigns.MayExtend(plan.Assembly, symbol))
            type.Traits |= TypeTraits.MayBeExtended;
        var packed = new PackedType(type);
        lock (plan.Types)
            plan.Types[name] = packed;
    }

    private IEnumerable<MetadataReference> ReferencesOf(AssemblyPlan plan)
    {
        var taken = plan.Visible.Append(plan.Assembly).Select(assembly => assembly.Name).ToHashSet();
        var files = plan.DllPaths.Select(path => dlls[path]).Where(dll => dll.Assembly.Length > 0 && taken.Add(dll.Assembly)).ToArray();
        foreach (var dll in files.Where(dll => TypeRef.NormalizeAssembly(dll.Assembly) != TypeRef.SystemAssembly))
        {
            if (!_references.TryGetValue(dll.FullPath, out var reference))
                _references.Add(dll.FullPath, reference = MetadataReference.CreateFromFile(dll.FullPath));
            yield return reference;
        }

        if (!files.Any(dll => dll.IsEngine))
            yield return EngineOutline.Compilation.ToMetadataReference();
        foreach (var own in TenonOutline.Assemblies.Where(compilation => !taken.Contains(compilation.AssemblyName!)))
            yield return own.ToMetadataReference();
        foreach (var assembly in plan.Visible)
            yield return _compiled[assembly].ToMetadataReference();
    }
}
