namespace Tenon.Workspace.Values;

/// <summary>Changes the values of an object that is open for editing. <see cref="DataValue"/> says what each change means.</summary>
internal interface IValueWriter
{
    void Write(FileValue at, object? value);

    void Arrange(FileValue list, IReadOnlyList<int> rows);

    void Create(FileValue at, TypeRef? type, IReadOnlyList<Slot> kept);

    /// <summary>Takes an instance's overrides of a value away.</summary>
    void Revert(FileValue at);
}
