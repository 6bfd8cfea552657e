namespace Tenon.Generators.Views;

internal enum AccessKind
{
    /// <summary>A value that is read and written whole.</summary>
    Value,

    /// <summary>A struct over the property: a nested type's view, or a list.</summary>
    View,

    /// <summary>The SerializedProperty itself, for a type of which nothing more is known.</summary>
    Property,
}

/// <summary>How a view hands out one SerializedProperty.</summary>
/// <param name="Kind">What the caller gets.</param>
/// <param name="Type">Its type, as code.</param>
/// <param name="Accessor">For a value, the member of SerializedProperty that holds it; for a view, the nested struct's name.</param>
/// <param name="AccessorType">That member's type, where the value must be cast from and to it.</param>
internal sealed record Access(AccessKind Kind, string Type, string Accessor = "", string? AccessorType = null);

/// <param name="Name">The member's name, as code.</param>
/// <param name="Key">The field's name in Unity's data.</param>
/// <param name="Access">What the member gives.</param>
/// <param name="Inherited">Where the member comes from a base class's view in another assembly: that view, and its member.</param>
internal sealed record ViewMember(string Name, string Key, Access Access, (string View, string Member)? Inherited = null);

internal sealed record ViewStruct(string Name, EquatableArray<ViewMember> Members);

internal sealed record ViewList(string Name, Access Item);

/// <summary>A marked type's view, and the structs nested in it.</summary>
internal sealed record ViewModel(
    string FileName, string? Namespace, bool IsPublic, bool IsUnityObject, ViewStruct Root,
    EquatableArray<ViewStruct> Nested, EquatableArray<ViewList> Lists);
