using Microsoft.CodeAnalysis;
using Tenon.Model.Schema;
using Tenon.Scripts.Dlls;

namespace Tenon.Scripts.Source;

/// <summary>Adds the wrappers that Tenon's generator writes for types with an id, since no generator is run here.</summary>
internal static class GeneratedWrappers
{
    /// <summary>Call once the types of the plan, and of those that it refers to, are read.</summary>
    public static void Add(
        AssemblyPlan plan, Compilation compilation, IEnumerable<AssemblyPlan> plans, IReadOnlyDictionary<string, DllRecord> dlls)
    {
        // A wrapper's base class is in Tenon.Unity. Without the package on disk, it is not known who refers to that.
        if (plans.Any(other => other.Assembly.Name == TypeRef.TenonUnity && !plan.Assembly.References.Contains(other.Assembly)))
            return;
        IEnumerable<PackedType> types = plan.Types.Values;
        if (compilation.Assembly.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == "StableReferenceHostAttribute"))
        {
            var mark = StableWrappers.HostMark(plan.Assembly.Name);
            plan.Types[mark.FullName] = new PackedType(mark);
            types = types.Concat(
                plans.Where(other => plan.Assembly.References.Contains(other.Assembly)).SelectMany(other => other.Types.Values))
                .Concat(plan.Assembly.Libraries.SelectMany(dll => dlls[dll.FullPath].Types));
        }

        foreach (var type in types.Where(type => type.Mentions("StableIdAttribute") || type.Mentions("GuidAttribute")).ToArray())
        {
            if (StableWrappers.For(type.Schema, plan.Assembly.Name) is { } wrapper)
                plan.Types[wrapper.FullName] = new PackedType(wrapper);
        }
    }
}
