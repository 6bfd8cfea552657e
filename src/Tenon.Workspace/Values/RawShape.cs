namespace Tenon.Workspace.Values;

/// <summary>What a value looks like, going only by its text and its overrides.</summary>
internal sealed class RawShape
{
    public RawShape(FileValue value)
    {
        var (node, depth) = (value.BaseOrInitial, value.Path.Length == 0 ? 0 : PropertyPath.Steps(value.Path).Count);
        var overridden = value.OverridesInAllLayers().OrderBy(change => change.Node.Index)
            .Select(change => PropertyPath.Steps(change.Path).ElementAtOrDefault(depth)).OfType<string>().ToList();

        // An override alone does not tell an empty reference from an empty text.
        IsReference = node.First.HasKey("fileID") || !ObjectReference.From(value.Stored.Reference).IsNull
            || (!node.Exists && value.Stored.Layer != null && value.Slot.Key is "m_Target" or "m_ObjectArgument");

        // A list of which only some items are known has them as its keys.
        IsList = node.IsSequence || (!node.IsMapping && overridden.Exists(PropertyPath.IsSize));
        IsMapping = !IsReference && !IsList && (node.IsMapping || overridden.Count > 0 || value.Parent == null);
        Keys = !IsMapping ? System.Array.Empty<string>() : node.Select(child => child.Key)
            .Concat(overridden.Where(step => !PropertyPath.IsManagedReference(step, out _))).Distinct().ToArray();
    }

    public bool IsReference { get; }

    public bool IsList { get; }

    public bool IsMapping { get; }

    /// <summary>A mapping's keys: those that are stored, and then those that only overrides have.</summary>
    public string[] Keys { get; }

    public override string ToString() => IsReference ? "&" : IsList ? "[]" : string.Join(" ", Keys);
}
