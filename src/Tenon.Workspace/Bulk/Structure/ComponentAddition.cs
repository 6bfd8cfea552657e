using Tenon.Workspace.Editing;

namespace Tenon.Workspace.Bulk;

/// <summary>Adds a component with the initial values of its class.</summary>
internal sealed class ComponentAddition(BulkRun run, string name) : Addition(run)
{
    private readonly CreatableClass _class = CreatableClass.Named(run, name, "UnityEngine.MonoBehaviour");

    protected override void Add(FileWork file, Siblings siblings, UnityObject? gameObject, IdSource ids)
    {
        if (gameObject == null)
            throw new TenonException("A component needs a GameObject. Name one, as in FILE#Hall/Door.");
        _ = siblings.TransformOf(gameObject);
        var rules = siblings.Components;
        if (rules.SingleClassOf(_class.Type) is { } single && rules.On(gameObject).Any(other => rules.IsA(other, single)))
            throw new TenonException($"It has a {single} already, and [DisallowMultipleComponent] allows no second.");
        foreach (var required in rules.RequiredBy(_class.Type)
            .Where(needed => !rules.On(gameObject).Any(other => rules.IsA(other, needed))))
        {
            file.Plan.Note(file.About(gameObject, $"{_class.Type} requires a {required}, which is not there. Add that too."));
        }

        var documents = file.Edits.Documents;
        var id = documents.Reserve(ids);
        documents.Add(ClassIds.MonoBehaviour, "MonoBehaviour", id,
            Templates.Behaviour(file.Session, _class.Script, documents.ReferenceTo(gameObject), ""), gameObject);
        siblings.AddComponent(gameObject, id);
    }
}
