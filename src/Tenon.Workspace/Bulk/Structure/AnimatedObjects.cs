using Tenon.Workspace.Usages;

namespace Tenon.Workspace.Bulk;

/// <summary>Finds the clips that animate a removed object. A curve names its object by the path from the one that plays it.</summary>
internal sealed class AnimatedObjects(FileWork file, RemovedObjects removed, ComponentRules components)
{
    private readonly AssetView _view = file.View;
    private readonly AnimationDependencies _dependencies = new(file.Owner.Project);
    private readonly Dictionary<AssetGuid, ILookup<string, (Asset Clip, YamlNode Curve)>> _curves = [];

    /// <param name="item">An object that goes.</param>
    public IEnumerable<Remark> UsesOf(UnityObject item)
    {
        var path = "";
        foreach (var above in _view.Graph.AncestorsOf(item))
        {
            // What a prefab plays on its own objects is reported in that prefab.
            var players = components.On(above)
                .Where(player => !removed.Has(player) && (removed.Edits(file.Asset) || player.Instance == null));
            var played = players.SelectMany(AnimationDependencies.PlayedBy).Where(reference => !reference.IsLocal);
            foreach (var (clip, curve) in played.SelectMany(reference => CurvesOf(reference.Guid)[path])
                .Where(found => Drives(found.Curve, item)).DistinctBy(found => found.Clip))
            {
                yield return new Remark(
                    clip.Path, curve.Line, $"The clip animates {_view.PathOf(item)} ({file.KindOf(item).Name}) in {file.Asset.Path}.");
            }

            path = path.Length == 0 ? _view.NameOf(above) : $"{_view.NameOf(above)}/{path}";
        }
    }

    private static bool Drives(YamlNode curve, UnityObject item)
    {
        var definition = item.Definition!;

        // Curves of position, rotation and scale name no class.
        if (curve["classID"].Integer is not { } classId || classId == ClassIds.Transform)
            return ClassIds.IsTransform(definition.ClassId);
        var script = ObjectReference.From(curve["script"]);
        return classId == definition.ClassId && (script.IsNull || script.Guid == ObjectReference.From(definition.Body["m_Script"]).Guid);
    }

    /// <summary>The curves of all clips that a controller or clip leads to, by the paths of their objects.</summary>
    private ILookup<string, (Asset Clip, YamlNode Curve)> CurvesOf(AssetGuid played)
    {
        if (_curves.TryGetValue(played, out var known))
            return known;
        var project = file.Owner.Project;
        var curves =
            from asset in _dependencies.From(played).Select(project.Index.Find)
            where asset?.Kind == AssetKind.Serialized
            from clip in project.Store.Load(asset!).File?.Yaml.Documents ?? []
            where clip.ClassId == ClassIds.AnimationClip
            from curve in clip.Body.SelectMany(list => list)
            where curve["path"].Exists
            select (Clip: asset!, Curve: curve);
        return _curves[played] = curves.ToLookup(found => found.Curve["path"].Text);
    }
}
