using System.Collections.Concurrent;
using System.Text.Json.Nodes;
using Tenon.Workspace.Editing;
using Tenon.Workspace.Values;

namespace Tenon.Workspace.Bulk;

/// <summary>One object with the values that were asked for.</summary>
internal sealed record QueryRow(string File, string Object, string Type, JsonObject Values);

/// <summary>Reads fields of the selected objects, for <c>tenon get</c>.</summary>
internal sealed class ValueQuery
{
    private readonly SourcePath[] _fields;
    private readonly ConcurrentDictionary<string, QueryRow[]> _rows = new();

    /// <summary>For each field, why it is wrong; null once any object has had it.</summary>
    private readonly ConcurrentDictionary<SourcePath, Remark?> _misfits = new();

    /// <exception cref="TenonException">The subject or the condition is wrong.</exception>
    public ValueQuery(BulkRun run, string subject, IEnumerable<string> fields, string? condition)
    {
        _fields = [.. fields.Distinct().Select(field => new SourcePath(field))];
        var selection = new SubjectFilter(new Subject(run, subject), condition == null ? null : new Condition(condition), _fields);
        run.Sweep(selection.Subject.Files(), selection.Subject.MayBeIn, file =>
            _rows[file.Asset.Path] = [.. selection.In(file).Select(item => Read(file, item))]);
        selection.RequireUnderstood(run.Plan);
        run.Plan.Obstacles.AddRange(_misfits.Values.OfType<Remark>());
        if (selection.Subject.IsOneFile && _rows.IsEmpty)
            run.Plan.Obstacles.AddRange(run.Plan.Unverified);
        Plan = run.Plan.Close(isWrite: false);
        WhyEmpty = selection.HasCandidates ? $"No object matches '{subject}' and the condition."
            : $"No object matches '{subject}'.{selection.Subject.Hint}";
    }

    public BulkPlan Plan { get; }

    /// <summary>What to say where there is no row.</summary>
    public string WhyEmpty { get; }

    public IEnumerable<string> Fields => _fields.Select(path => path.Text);

    /// <summary>The objects by file, and in each file in its order.</summary>
    public IEnumerable<QueryRow> Rows => _rows.OrderBy(file => file.Key, StringComparer.Ordinal).SelectMany(file => file.Value);

    private QueryRow Read(FileWork file, UnityObject item)
    {
        var (root, values, kind) = (FieldLookup.RootOf(new StoredObject(file.View, item)), new JsonObject(), file.KindOf(item));
        var json = new ValueJson(
            value => file.Plan.NoteUnverified(file.About(item, $"What {SourcePath.NameOf(value)} holds is not known.")));
        foreach (var member in _fields.Length == 0 ? FieldLookup.Of(root) : [])
            json.Add(values, member.MemberName, member);

        var parser = new ValueParser(file, root, new ValueBuilder(root.Owner, new IdSource(default)));
        foreach (var field in _fields)
        {
            file.Try(item, () =>
            {
                var end = field.In(root, parser);
                if (end.Value != null)
                    json.Add(values, field.Text, end.Value);
                else if (end.IsUnknown)
                    file.Plan.NoteUnverified(file.About(item, end.WhyAbsent));
                else if (!end.IsWrongName)
                    values[field.Text] = null;

                // A field may be that of some heirs alone, and a null on the way says nothing about the names after it.
                if (end.IsWrongName)
                    _misfits.TryAdd(field, file.About(item, end.WhyAbsent));
                else if (end.Value != null)
                    _misfits[field] = null;
            });
        }

        return new QueryRow(file.Asset.Path, file.View.PathOf(item), kind.Class == null
            || kind.Class.Assembly == TypeRef.EngineAssembly ? kind.Name : TypeRef.ForPeople(kind.Class.FullName), values);
    }
}
