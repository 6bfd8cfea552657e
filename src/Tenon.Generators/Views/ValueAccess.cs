using System.Linq;
using Microsoft.CodeAnalysis;

namespace Tenon.Generators.Views;

/// <summary>The types that SerializedProperty has a member for.</summary>
internal static class ValueAccess
{
    private static readonly string[] EngineValues =
    [
        "Color", "Vector2", "Vector3", "Vector4", "Vector2Int", "Vector3Int", "Quaternion",
        "Rect", "RectInt", "Bounds", "BoundsInt", "Hash128",
        "AnimationCurve", "Gradient",
    ];

    public static Access? Of(ITypeSymbol type) => type.SpecialType switch
    {
        SpecialType.System_Boolean or SpecialType.System_Int32 or SpecialType.System_UInt32 or SpecialType.System_Int64 or SpecialType.System_UInt64
            or SpecialType.System_Single or SpecialType.System_Double or SpecialType.System_String =>
                new(AccessKind.Value, type.Code(), type.Code() + "Value"),
        SpecialType.System_Byte or SpecialType.System_SByte or SpecialType.System_Int16 or SpecialType.System_UInt16 or SpecialType.System_Char =>
            new(AccessKind.Value, type.Code(), "intValue", "int"),
        _ when type.ContainingNamespace?.ToDisplayString() != "UnityEngine" => null,
        _ when EngineValues.Contains(type.Name) =>
            new(AccessKind.Value, type.Code(), $"{char.ToLowerInvariant(type.Name[0])}{type.Name.Substring(1)}Value"),
        _ when type.Name == "LayerMask" => new(AccessKind.Value, type.Code(), "intValue", "int"),
        _ when type.Name == "Color32" => new(AccessKind.Value, type.Code(), "colorValue", "global::UnityEngine.Color"),
        _ => null,
    };
}
