using Tenon.Model.Project;
using Tenon.Model.Schema;
using Tenon.Model.Text;
using Tenon.Scripts.Dlls;
using Tenon.Scripts.Source;

namespace Tenon.Scripts;

/// <summary>What the last run read of a project's code. DLLs are kept apart, since they seldom change.</summary>
internal sealed class CodeCache
{
    private const string ScriptsName = "scripts";
    private const string DllsName = "dlls";

    private readonly CacheStore _store;

    public CodeCache(CacheStore store)
    {
        _store = store;
        Dlls = store.Load(DllsName, reader => reader.ReadList(DllRecord.Read).ToDictionary(dll => dll.FullPath)) ?? [];
        store.Load(ScriptsName, reader =>
        {
            Scripts = reader.ReadList(ScriptRecord.Read).ToDictionary(script => script.Path);
            Assemblies = reader.ReadList(r => KeyValuePair.Create(r.ReadString(), (r.ReadUInt64(), r.ReadList(PackedType.Read))))
                .ToDictionary();
            return EngineOutline = reader.ReadList(PackedType.Read);
        });
    }

    public Dictionary<string, DllRecord> Dlls { get; }

    public Dictionary<string, ScriptRecord> Scripts { get; private set; } = [];

    public Dictionary<string, (ulong Shape, PackedType[] Types)> Assemblies { get; private set; } = [];

    public PackedType[]? EngineOutline { get; private set; }

    public void Save(IReadOnlyCollection<DllRecord> dlls) => _store.Save(DllsName, writer => writer.WriteList(dlls, DllRecord.Write));

    public void Save(IReadOnlyCollection<AssemblyPlan> plans, PackedType[] engineOutline) => _store.Save(ScriptsName, writer =>
    {
        writer.WriteList([.. plans.SelectMany(plan => plan.Scripts).Select(script => script.Record)], ScriptRecord.Write);
        writer.WriteList(plans, (w, plan) =>
        {
            w.Write(plan.Assembly.Name);
            w.Write(plan.Shape);
            w.WriteList(plan.Types.Values, PackedType.Write);
        });
        writer.WriteList(engineOutline, PackedType.Write);
    });
}
