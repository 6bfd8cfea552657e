using Microsoft.CodeAnalysis;
using Tenon.Model.Project;
using Tenon.Model.Schema;

namespace Tenon.Scripts.Source;

/// <summary>Whether a partial type may have members that are not on disk.</summary>
internal static class GeneratorSigns
{
    /// <summary>Attributes that ask no other package for code, by the names that they have where their classes are not on disk.</summary>
    private static readonly HashSet<string> Harmless =
    [
        .. ("AddComponentMenu ColorUsage ContextMenu CreateAssetMenu DefaultExecutionOrder Delayed DisallowMultipleComponent ExecuteAlways "
            + "ExecuteInEditMode Header HelpURL HideInInspector Min Multiline Range RequireComponent SelectionBase Space TextArea Tooltip "
            + "ISerializationCallbackReceiver").Split(' '),
    ];

    /// <summary>
    /// A generator on disk may extend any partial type. One that an absent package may bring needs something to go by: an
    /// attribute, base class or interface from outside.
    /// </summary>
    public static bool MayExtend(ScriptAssembly assembly, INamedTypeSymbol type)
    {
        bool IsForeign(INamedTypeSymbol? other) => other is IErrorTypeSymbol
            ? !Harmless.Contains(
                other.Name.EndsWith("Attribute", StringComparison.Ordinal) ? other.Name[..^"Attribute".Length] : other.Name)
            : other != null
                && SymbolReader.AssemblyOf(
                    other) is not (TypeRef.SystemAssembly or TypeRef.EngineAssembly or TypeRef.TenonCore or TypeRef.TenonUnity) and var home
                && home != assembly.Name;

        var attributes = type.GetMembers().Append(type).SelectMany(member => member.GetAttributes())
            .Select(attribute => attribute.AttributeClass);
        return assembly.HasGenerators || assembly.IsIncomplete
            || (assembly.MayHaveGenerators && attributes.Concat(type.Interfaces).Append(type.BaseType).Any(IsForeign));
    }
}
