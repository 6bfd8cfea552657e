using Tenon.Workspace.Editing;
using Tenon.Workspace.Objects;
using Tenon.Workspace.Values;

namespace Tenon.Workspace.Bulk;

/// <summary>Adds an empty GameObject as a last child, or an item to a collection.</summary>
/// <param name="run">The project.</param>
/// <param name="name">The new object's name.</param>
/// <param name="itemClass">For an item, its class; null for the one that the collection declares.</param>
internal sealed class ObjectAddition(BulkRun run, string name, string? itemClass) : Addition(run)
{
    protected override void Add(FileWork file, Siblings siblings, UnityObject? gameObject, IdSource ids)
    {
        if (itemClass != null)
            throw new TenonException("--type is for the items of a collection. Add the object, and then a component to it.");
        var documents = file.Edits.Documents;
        var father = gameObject == null ? null : siblings.TransformOf(gameObject);
        var isRect = father?.Definition!.ClassId == ClassIds.RectTransform;
        var id = documents.Reserve(ids, count: 2);
        documents.Add(
            ClassIds.GameObject, "GameObject", id, Templates.GameObject(name, id + 1, gameObject?.Get("m_Layer").Value.Integer ?? 0));
        var parent = father == null ? UnityYaml.Null : documents.ReferenceTo(father);
        var transform = Templates.Transform(file.Session.Plans.Version, id, parent, siblings.RootOrderUnder(gameObject), isRect);
        var (classId, className) = isRect ? (ClassIds.RectTransform, "RectTransform") : (ClassIds.Transform, "Transform");
        documents.AddAfter(id, classId, className, id + 1, transform);
        if (gameObject == null)
            siblings.AddRoot(id + 1);
        else
            siblings.AddChild(gameObject, id + 1);
    }

    protected override void AddToAsset(FileWork file, IdSource ids)
    {
        var owner = Catalog.MainOf(file.View.File);
        var type = owner == null ? null : file.View.Scripts.ClassOf(owner);
        if (type == null || new Lineage(Run.Schema, type).Level("Tenon.ItemCollection`1")?.Arguments is not [var declared])
            throw new TenonException("The file is no scene, prefab or item collection.");
        var item = CreatableClass.Named(Run, itemClass ?? declared.FullName, declared.FullName);
        var id = file.Edits.Documents.Reserve(ids);
        var body = Templates.Behaviour(file.Session, item.Script, UnityYaml.Null, name);
        var itemId = FormattableString.Invariant($"{ids.Next(63, _ => true):x16}{ids.Next(63, _ => true):x16}");
        file.Edits.Documents.Add(ClassIds.MonoBehaviour, "MonoBehaviour", id, body.With(StoredCollection.IdKey, itemId));
        file.Edits.Lists.Append(owner!.Definition!.Body, StoredCollection.ItemsKey, UnityYaml.Local(id));
    }
}
