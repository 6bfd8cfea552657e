namespace Tenon.Workspace.Values;

/// <summary>The parameters of the animator, or the properties of the shader, that a value in a file leads to.</summary>
internal static class LinkedNames
{
    /// <summary>Override controllers and material variants may go round in a circle.</summary>
    private const int MaxLinks = 16;

    /// <summary>Null where the way there cannot be read.</summary>
    public static IReadOnlyList<(string Name, long Id)>? Of(NameList list, FileValue source)
    {
        var (view, item) = (source.Owner.View, source.Owner.Item);
        var resolved = source.Parent == null ? default : source.Stored;
        var keys = list == NameList.AnimatorParameters ? new[] { "m_Controller" } : new[] { "m_Shader", "m_Materials.Array.data[0]" };
        for (var step = 0; step < MaxLinks; step++)
        {
            if (step > 0 || source.Parent != null)
            {
                if (view.Assets.Find(ObjectReference.From(resolved.Reference).Guid).Asset is { } asset && ShaderInfo.IsShader(asset))
                    return PropertiesOf(asset, view.Assets.Load(asset.Meta.Guid).Text);
                if (view.Graph.Follow(item, resolved).Target is not { Definition: not null } target)
                    return null;
                item = target;
            }

            if (item.Definition?.ClassId == ClassIds.AnimatorController)
            {
                return new AnimatorController(item.Origin.File, item.Definition).Parameters
                    .Select(parameter => (parameter.Name, (long)AnimatorController.HashOf(parameter.Name))).ToArray();
            }

            var beside = view.Graph.GameObjectOf(item) is { } holder ? view.Graph.ComponentsOf(holder)
                : Enumerable.Empty<UnityObject>();
            var next = beside.Prepend(item).FirstOrDefault(candidate =>
                candidate.Definition?.ClassId != ClassIds.MonoBehaviour && candidate.Get(keys).Layer != null);
            if (next == null)
                return null;
            (item, resolved) = (next, next.Get(keys));
        }

        return null;
    }

    private static (string, long)[]? PropertiesOf(Asset shader, Utf8Text? text)
    {
        try
        {
            return text == null ? null : ShaderInfo.Read(shader, text).Properties.Select(property => (property.Name, 0L)).ToArray();
        }
        catch (TextFormatException)
        {
            return null;
        }
    }
}
