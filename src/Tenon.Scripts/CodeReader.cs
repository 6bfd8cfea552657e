using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Tenon.Model.Project;
using Tenon.Model.Schema;
using Tenon.Scripts.Dlls;
using Tenon.Scripts.Engine;
using Tenon.Scripts.Source;

namespace Tenon.Scripts;

/// <summary>Reads a project's scripts and DLLs into the schema. Roslyn is not loaded while no script has changed.</summary>
internal static class CodeReader
{
    /// <summary>Identifies this code and the compiler, for a <see cref="CacheStore"/> that keeps their results.</summary>
    public static string Build => $"{typeof(CodeReader).Module.ModuleVersionId} {Environment.Version}";

    public static ProjectCode Read(UnityProject project)
    {
        var cache = new CodeCache(project.Cache);
        var plans = project.Assemblies.All.Select(assembly => new AssemblyPlan(assembly, cache)).ToArray();
        var dlls = ReadDlls(project, cache);
        var outline = cache.EngineOutline;
        var compilations = new Lazy<Compilations>(() => new Compilations(dlls));
        var changed = plans.SelectMany(plan => plan.Changed, (plan, script) => (plan.Assembly, script.Asset, script.Record)).ToArray();
        Workers.ForEach(changed, script => compilations.Value.Parse(script.Asset, script.Assembly, script.Record));

        var byAssembly = plans.ToDictionary(plan => plan.Assembly);
        foreach (var plan in plans)
            plan.Decide(byAssembly, dlls, cache);
        if (plans.Any(plan => plan.HasWork))
            compilations.Value.Run(plans);
        if (outline == null || changed.Length > 0
            || plans.Any(plan => cache.Assemblies.GetValueOrDefault(plan.Assembly.Name).Shape != plan.Shape))
        {
            cache.Save(plans, outline ??= ReadOutline());
        }

        var code = new ProjectCode();
        foreach (var plan in plans)
        {
            AddScripts(code, plan,
                plan.Assembly.MayHaveGenerators && plan.Assembly.UpToDateBuild is { } build ? dlls[build.FullPath] : null);
        }

        AddDlls(code, project, dlls);
        foreach (var assembly in outline.GroupBy(type => type.Assembly))
        {
            if (assembly.Key == TypeRef.EngineAssembly ? !dlls.Values.Any(dll => dll.IsEngine)
                : code.Schema.StateOf(assembly.Key) == AssemblyState.Absent)
            {
                code.Schema.Add(assembly.Key, AssemblyState.Partial, assembly);
            }
        }

        return code;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static PackedType[] ReadOutline() => EngineOutline.ReadTypes();

    private static Dictionary<string, DllRecord> ReadDlls(UnityProject project, CodeCache cache)
    {
        var map = project.Assemblies;
        var paths = map.Libraries.Concat(map.CompiledOnly)
            .Concat(map.All.Where(assembly => assembly.MayHaveGenerators).Select(assembly => assembly.UpToDateBuild).OfType<Asset>())
            .Select(dll => dll.FullPath)
            .Concat(map.All.SelectMany(assembly => assembly.CompiledReferences))
            .Distinct()
            .Select(path => (Path: path, Stamp: new FileStamp(new FileInfo(Paths.Real(path)))))
            .ToArray();
        var changed = paths.Where(dll => cache.Dlls.GetValueOrDefault(dll.Path)?.Stamp != dll.Stamp.Value).ToArray();
        var read = new ConcurrentDictionary<string, DllRecord>();
        Workers.ForEach(changed, dll => read[dll.Path] = DllReader.Read(dll.Path, dll.Stamp));
        var dlls = paths.ToDictionary(dll => dll.Path, dll => read.GetValueOrDefault(dll.Path) ?? cache.Dlls[dll.Path]);
        if (changed.Length > 0)
            cache.Save([.. dlls.Values.Where(dll => dll.WhyUnverified != UnverifiedReason.BrokenFile)]);
        return dlls;
    }

    private static void AddScripts(ProjectCode code, AssemblyPlan plan, DllRecord? build)
    {
        var isPartial = plan.Assembly.IsIncomplete || plan.Scripts.Any(script => script.Record.IsOpaque);
        var types = build is { Types.Length: > 0 } ? GeneratedCode.Merge(plan.Types, build.Types) : plan.Types.Values;
        code.Schema.Add(plan.Assembly.Name, isPartial ? AssemblyState.Partial : AssemblyState.Complete, types);
        foreach (var (_, record) in plan.Scripts)
        {
            code.Schema.Add(new CodeFile(record.Path, plan.Assembly.Name, record.TypeNames, record.UnreadNames));
            if (plan.Assembly.IsExcluded && record.Problem?.Kind != ProblemKind.MergeConflict)
                continue;
            code.NameUses.AddRange(record.NameUses);
            if (record.LoadsBundles)
                code.NameUses.Add(new NameUse(NameKind.BundleLoad, "", record.Path, 1, 1, "", "", isCertain: true));
            if (record.Problem != null)
                code.Problems.Add(record.Problem);
            if (record.WhyUnverified is { } cause)
                code.Unread.Add((record.Path, cause));
        }
    }

    private static void AddDlls(ProjectCode code, UnityProject project, Dictionary<string, DllRecord> dlls)
    {
        var map = project.Assemblies;
        foreach (var dll in map.Libraries.Concat(map.CompiledOnly).Select(asset => asset.FullPath)
            .Concat(map.All.SelectMany(assembly => assembly.CompiledReferences)).Distinct())
        {
            if (dlls[dll] is { Assembly.Length: > 0 } record
                && TypeRef.NormalizeAssembly(record.Assembly) is not TypeRef.SystemAssembly and var name)
            {
                code.Schema.Add(name, name == TypeRef.EngineAssembly ? AssemblyState.Partial : AssemblyState.Complete, record.Types);
            }
        }

        foreach (var asset in map.Libraries)
        {
            var record = dlls[asset.FullPath];
            if (record.WhyUnverified is { } cause)
                code.Unread.Add((asset.Path, cause));
            else if (record.Assembly.Length > 0)
                code.Schema.Add(new CodeFile(asset.Path, record.Assembly, [.. record.Types.Select(type => type.FullName)], []));
        }
    }
}
