namespace Tenon.Workspace.Usages;

/// <summary>
/// The files that an animator controller plays, through blend trees and override controllers. It serves one thread at a time.
/// </summary>
internal sealed class AnimationDependencies
{
    private static readonly string[] Keys = { "m_Motion", "m_Controller", "m_OverrideClip" };

    private readonly UnityProject _project;
    private readonly Dictionary<AssetGuid, HashSet<AssetGuid>> _reached = new Dictionary<AssetGuid, HashSet<AssetGuid>>();

    public AnimationDependencies(UnityProject project) => _project = project;

    /// <summary>A file and all that it leads to.</summary>
    public HashSet<AssetGuid> From(AssetGuid start)
    {
        if (_reached.TryGetValue(start, out var reached))
            return reached;
        _reached.Add(start, reached = new HashSet<AssetGuid> { start });
        for (var pending = new Stack<AssetGuid>(reached); pending.Count > 0;)
        {
            if (_project.Index.Find(pending.Pop()) is not { Kind: AssetKind.Serialized } asset || asset.HasExtension(".anim"))
                continue;
            var file = _project.Store.Load(asset).File;
            var nodes = file?.Yaml.Documents.SelectMany(document => Keys.SelectMany(document.Body.Descendants));
            foreach (var reference in (nodes ?? Enumerable.Empty<YamlNode>()).Select(ObjectReference.From))
            {
                if (!reference.IsLocal && reached.Add(reference.Guid))
                    pending.Push(reference.Guid);
            }
        }

        return reached;
    }

    /// <summary>The controller of an Animator, or the clips of an Animation. An object of a model may be an Animator.</summary>
    public static IEnumerable<ObjectReference> PlayedBy(UnityObject component) => component.Definition?.ClassId switch
    {
        ClassIds.Animation => component.Definition.Body["m_Animations"].Select(ObjectReference.From),
        ClassIds.Animator or null => new[] { ObjectReference.From(component.Get("m_Controller").Reference) },
        _ => Enumerable.Empty<ObjectReference>(),
    };
}
