using Tenon.Model.Inspection;
using Tenon.Workspace.Editing;
using Tenon.Workspace.Objects;
using Tenon.Workspace.Values;

namespace Tenon.Workspace.Inspecting;

/// <summary>Makes inspectors of the objects in an edit session.</summary>
internal static class Inspectors
{
    /// <summary>An inspector of some objects of one class, by their script where that is on disk and else by what they store.</summary>
    public static InspectorTree Inspect(this EditSession session, params ObjectAddress[] addresses)
    {
        var owners = addresses.Select(address => new EditedObject(session, address)).ToArray();
        if (owners.All(owner => owner.HasScript))
            return session.Inspect([.. owners.Select(owner => owner.Open()!)]);
        var isImported = owners[0].Item.Definition == null;
        return session.Inspect(
            RawValues.Fields(owners, keys => keys.Where(key => RawValues.IsData(key) || (key == "m_Name" && isImported))));
    }

    /// <summary>An inspector of values of <see cref="EditedObject"/>s.</summary>
    public static InspectorTree Inspect(this EditSession session, IReadOnlyList<FileValue> roots)
    {
        var tree = new InspectorTree(new FileHost(session), roots);
        tree.Start(callsHooks: false);
        return tree;
    }
}
