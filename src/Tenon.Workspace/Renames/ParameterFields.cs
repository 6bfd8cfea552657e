namespace Tenon.Workspace.Renames;

/// <summary>Finds the <c>AnimatorParameter</c> fields of a file by their keys.</summary>
internal static class ParameterFields
{
    private const string NameKey = "parameterName", AnimatorKey = "animator";

    /// <summary>Each stored or overridden name with that text, and its animator's controller; null where that is not known.</summary>
    public static IEnumerable<(YamlNode Name, Asset? Controller)> Naming(AssetView view, string name)
    {
        var stored = view.Behaviours.SelectMany(
            document => document.Body.Descendants(NameKey).Where(node => node.HasText(name) && node.Parent.Count == 2)
            .Select(node => (Node: node, Item: (UnityObject?)new UnityObject(view.File, document), Path: PropertyPath.Of(node))));
        var overridden = view.File.Instances.SelectMany(instance => instance.Modifications
            .Where(change => change.Value.HasText(name))
            .Select(change => (Node: change.Value, Item: view.TargetOf(instance, change), change.Path)));
        foreach (var (node, item, path) in stored.Concat(overridden)
            .Where(field => field.Path.EndsWith("." + NameKey, StringComparison.Ordinal)))
        {
            var field = path.Substring(0, path.Length - NameKey.Length - 1);
            if (item == null || view.Fields.Resolve(item, path).Keys.LastOrDefault().Layout?.Lineage.Type.Is(
                "Tenon.AnimatorParameter") != true)
            {
                continue;
            }

            var animator = view.Graph.Follow(item, item.Get($"{field}.{AnimatorKey}")).Target;
            yield return (node, view.Assets.Find(ObjectReference.From(animator?.Get("m_Controller").Reference ?? default).Guid).Asset);
        }
    }
}
