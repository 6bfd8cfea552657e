using Tenon.Workspace.Editing;
using Tenon.Workspace.Values;

namespace Tenon.Workspace.Bulk;

/// <summary>Makes the same edits to some objects of one file, and holds the results to their constraints.</summary>
internal sealed class ObjectEdits
{
    private readonly FileWork _file;
    private readonly IReadOnlyList<ValueEdit> _edits;
    private readonly (UnityObject Before, EditedObject After)[] _objects;

    public ObjectEdits(FileWork file, IEnumerable<UnityObject> objects, IReadOnlyList<ValueEdit> edits)
    {
        (_file, _edits) = (file, edits);
        _objects = [.. objects.Select(item => (item, file.Edit(item)))];

        // An instance draws the same ids as its prefab, so a managed object that both get needs no override.
        foreach (var (before, after) in _objects)
            after.Ids = new IdSource(default(Fingerprint).Add(StoredObject.KeyOf(before.Origin)).Add(file.Owner.Seed));
    }

    /// <summary>Makes the edits. Those to different fields are applied together, so the file is parsed once for all of them.</summary>
    public void Apply()
    {
        static string FieldOf(ValueEdit edit) =>
            edit.Field.First.ToUpperInvariant() is var name && name.StartsWith("M_", StringComparison.Ordinal) ? name[2..] : name;
        var rounds = _edits.GroupBy(FieldOf).SelectMany(ofField => ofField.Index()).GroupBy(entry => entry.Index, entry => entry.Item);
        foreach (var round in rounds)
        {
            ForEach((before, after) =>
            {
                var root = FieldLookup.RootOf(after);

                // Keys that the file lacks are added in the order in which they are written, which is to be that of the class.
                var order = round.Count() > 1 ? FieldLookup.NamesOf(root).ToList() : [];
                foreach (var edit in round.OrderBy(edit => order.IndexOf(edit.Field.First)))
                    edit.ApplyTo(_file, root, note => _file.Plan.Note(_file.About(before, note)));
            });
        }
    }

    /// <summary>
    /// Keeps the values that <see cref="Apply"/> has given, now that prefabs change too. An override that is no longer needed goes,
    /// and one that has become needed is added. Those that were there before stay, as they do in Unity.
    /// </summary>
    public void KeepValuesOver(IReadOnlyDictionary<Asset, AssetFile> editedPrefabs)
    {
        var wanted = new Dictionary<EditedObject, (ValueWriter Writer, (FileValue Field, YamlValue? Value)[] Fields)>();
        ForEach((before, after) =>
        {
            if (!before.Layers.Skip(1).Any(layer => editedPrefabs.ContainsKey(layer.File.Asset)))
                return;
            var writer = after.Writer;
            wanted[after] =
                (writer, [.. FieldsOf(after, _edits).Select(field => (field, writer.Builder.Present(field, ManagedObjects.Include)))]);
        });
        _file.Session.See(editedPrefabs);
        ForEach((before, after) =>
        {
            var (writer, fields) = wanted.GetValueOrDefault(after);
            foreach (var (field, value) in (fields ?? []).Where(entry => entry.Value != null))
                writer.Put(field, value!, staysOverridden: change => before.Overrides.Find(change.Path) != null);
        });
    }

    /// <summary>Stops the plan at each constraint that an object met before and breaks now.</summary>
    /// <param name="isNew">Whether the objects are new. They may still lack values in the fields that were not given.</param>
    public void Validate(bool isNew = false)
    {
        var host = new StoredValidationHost(_file.Session.Plans, _file.Owner.Project.Settings);
        List<Message> ProblemsOf(StoredObject owner) => !owner.HasScript ? [] : Validator.Run(owner.Open()!, host, hasUnitysLimits: true)
            .FindAll(message => !message.IsUnverified && message.Rule is not (ProblemRule.Fault or ProblemRule.MissingType));

        ForEach((before, after) =>
        {
            var problems = ProblemsOf(after);
            if (problems.Count == 0)
                return;

            // Rows may have moved, so a problem is known again by its field and its text.
            static string KeyOf(Message message) => message.Value!.Slot.Key + message.Text;
            var known = (isNew ? [] : ProblemsOf(new StoredObject(_file.View, before))).CountBy(KeyOf).ToDictionary();
            foreach (var problem in problems
                .Where(problem => !known.TryGetValue(KeyOf(problem), out var count) || (known[KeyOf(problem)] = count - 1) < 0))
            {
                Report(before, problem, isNew);
            }
        });
    }

    /// <summary>Notes the edited fields, or for new objects all fields, that have a part which only the object's code knows.</summary>
    public void NoteUnwritten(bool isNew = false) => ForEach((before, after) =>
    {
        if (before.Instance != null)
            return;
        var fields = isNew ? FieldLookup.Of(FieldLookup.RootOf(after))
            : FieldsOf(after, _edits).Where(field => field.Slot.Initial != "" && field.Slot.Form != SlotForm.List);
        foreach (var field in fields.Where(field => field.Slot.Origin != null && Digest.Take(field).HasUnknown))
        {
            _file.Plan.Note(_file.About(
                before, $"All or part of {field.MemberName} is left out, since only its code knows what it starts as. Unity fills it in."));
        }
    });

    /// <summary>How many of the objects have other values than before.</summary>
    public int CountChanged() =>
        _objects.Count(pair => !_file.HasFailed(pair.Before) && Differ(new StoredObject(_file.View, pair.Before), pair.After, _edits));

    /// <summary>Whether two readings of an object differ in the fields that some edits concern.</summary>
    public static bool Differ(StoredObject before, StoredObject after, IEnumerable<ValueEdit> edits) =>
        !FieldsOf(before, edits).Select(Digest.Of).SequenceEqual(FieldsOf(after, edits).Select(Digest.Of));

    private void Report(UnityObject item, Message problem, bool isNew)
    {
        var name = SourcePath.NameOf((FileValue)problem.Value!);
        var isExpected = _edits.Any(edit => edit.MayLeaveProblems)
            || (isNew && !_edits.Any(edit => edit.Field.First == name.Split('.', '[')[0]));
        if (problem.Kind == MessageKind.Error && !isExpected)
            _file.Plan.Stop(_file.About(item, problem.About(name)));
        else
            _file.Plan.Note(_file.About(item, problem.About(name)));
    }

    private static IEnumerable<FileValue> FieldsOf(StoredObject owner, IEnumerable<ValueEdit> edits)
    {
        var root = FieldLookup.RootOf(owner);
        return edits.Select(edit => FieldLookup.Find(root, edit.Field.First)).OfType<FileValue>().DistinctBy(field => field.Path);
    }

    private void ForEach(Action<UnityObject, EditedObject> action)
    {
        _file.Session.Together(() => Array.ForEach(_objects, pair => _file.Try(pair.Before, () => action(pair.Before, pair.After))));
        _file.Session.ApplyEdits();
    }
}
