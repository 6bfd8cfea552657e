namespace Tenon.Workspace.Values;

/// <summary>The overrides that Unity writes for the root of every instance, and never reverts: its name and its placement.</summary>
internal static class RootOverrides
{
    /// <summary>The keys of a transform, with those that only a RectTransform has.</summary>
    public static readonly string[] Placement =
    [
        "m_Pivot", "m_RootOrder", "m_AnchorMax", "m_AnchorMin", "m_SizeDelta", "m_LocalPosition", "m_LocalRotation", "m_AnchoredPosition",
        "m_LocalEulerAnglesHint",
    ];

    /// <summary>Whether an object's override at a path is one of these.</summary>
    public static bool Has(AssetView view, UnityObject item, string path)
    {
        var isName = path == "m_Name" && item.Definition?.ClassId is null or ClassIds.GameObject;
        var isPlacement = Placement.Contains(path.Split('.')[0])
            && item.Definition?.ClassId is null or ClassIds.Transform or ClassIds.RectTransform;
        if (item.Instance == null || (!isName && !isPlacement))
            return false;

        // The root of a model cannot be seen, but it is the only object for which Unity overrides the hint for Euler angles unasked.
        if (item.Definition == null)
            return isName || item.Overrides.Find("m_LocalEulerAnglesHint.x") != null;
        return view.Graph.GameObjectOf(item)?.FileId == view.Graph.RootOf(item.Instance).FileId;
    }
}
