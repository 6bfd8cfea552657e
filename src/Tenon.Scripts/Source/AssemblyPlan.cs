using Tenon.Model.Inspection;
using Tenon.Model.Project;
using Tenon.Model.Schema;
using Tenon.Model.Text;
using Tenon.Scripts.Dlls;

namespace Tenon.Scripts.Source;

/// <summary>One assembly's scripts and types, and how much of it has to be read again since the last run.</summary>
internal sealed class AssemblyPlan
{
    private readonly HashSet<uint> _changedMembers = [];

    /// <summary>Reuses the record of each script that is unchanged, and makes an empty one for the rest.</summary>
    public AssemblyPlan(ScriptAssembly assembly, CodeCache cache)
    {
        Assembly = assembly;
        var symbols = default(Fingerprint).Add(assembly.Name).Add(assembly.Defines);
        foreach (var script in assembly.Scripts)
        {
            var key = symbols.Add(script.Stamp.Value).Add((ulong)script.Origin).Value;
            var earlier = cache.Scripts.GetValueOrDefault(script.Path);
            var record = earlier?.Key == key && !earlier.IsOpaque ? earlier : new ScriptRecord(script.Path, key);
            Scripts.Add((script, record));
            if (record != earlier)
                Changed.Add((script, record, earlier));
        }

        var visible = new HashSet<ScriptAssembly>(assembly.References);
        Visible = [.. assembly.References];
        for (var i = 0; i < Visible.Count; i++)
            Visible.AddRange(Visible[i].References.Where(visible.Add).ToArray());
        DllPaths = [.. Visible.Prepend(assembly).SelectMany(seen => seen.Libraries)
            .Select(dll => dll.FullPath).Concat(assembly.CompiledReferences).Distinct()];
    }

    public ScriptAssembly Assembly { get; }

    /// <summary>The assemblies that it refers to, directly or not, since a base class may come from any of them.</summary>
    public List<ScriptAssembly> Visible { get; }

    /// <summary>The full paths of the DLLs that it and those assemblies see.</summary>
    public string[] DllPaths { get; }

    public List<(Asset Asset, ScriptRecord Record)> Scripts { get; } = [];

    public List<(Asset Asset, ScriptRecord Record, ScriptRecord? Earlier)> Changed { get; } = [];

    /// <summary>A fingerprint of all that can change what a name in a declaration means.</summary>
    public ulong Shape { get; private set; }

    public Dictionary<string, PackedType> Types { get; private set; } = [];

    /// <summary>The full names of the types to read.</summary>
    public HashSet<string> ToRead { get; } = [];

    /// <summary>The scripts to search for names.</summary>
    public HashSet<ScriptRecord> ToBind { get; } = [];

    /// <summary>Whether none of the types of the last run is kept.</summary>
    public bool IsNew { get; private set; }

    public bool HasWork => IsNew || ToRead.Count + ToBind.Count > 0;

    /// <summary>
    /// Decides the work, once the changed scripts are parsed and the plans of the assemblies that it refers to are decided.
    /// </summary>
    public void Decide(IReadOnlyDictionary<ScriptAssembly, AssemblyPlan> plans,
        IReadOnlyDictionary<string, DllRecord> dlls, CodeCache cache)
    {
        var shape = default(Fingerprint).Add(Assembly.Name)
            .Add(Assembly.HasGenerators || Assembly.IsIncomplete ? 2UL : Assembly.MayHaveGenerators ? 1UL : 0);
        foreach (var (_, record) in Scripts)
            shape = shape.Add(record.Path).Add(record.Outline);
        foreach (var reference in Assembly.References)
            shape = shape.Add(plans[reference].Shape);
        foreach (var path in DllPaths)
            shape = shape.Add(path).Add(dlls[path].Stamp);
        Shape = shape.Value;

        var searched = Scripts.Select(script => script.Record).Where(record => record.Identifiers.Length > 0);
        if (!cache.Assemblies.TryGetValue(Assembly.Name, out var earlier) || earlier.Shape != Shape)
        {
            IsNew = Scripts.Count > 0;
            ToRead.UnionWith(Scripts.SelectMany(script => script.Record.TypeNames));
            ToBind.UnionWith(searched);
            return;
        }

        Types = earlier.Types.ToDictionary(type => type.FullName);
        foreach (var (_, record, before) in Changed)
        {
            if (record.Identifiers.Length > 0)
                ToBind.Add(record);
            if (before != null && before.Skeleton.AsSpan().SequenceEqual(record.Skeleton))
                continue;
            ToRead.UnionWith(record.TypeNames);
            var members = before?.Members ?? [];
            _changedMembers.UnionWith(record.Members.Except(members).Concat(members.Except(record.Members)).Select(member => member.Name));
        }

        _changedMembers.UnionWith(Assembly.References.SelectMany(reference => plans[reference]._changedMembers));
        if (_changedMembers.Count > 0)
            ToBind.UnionWith(searched.Where(record => _changedMembers.Overlaps(record.Identifiers)));
    }
}
