using Tenon.Inspection;
using Tenon.Workspace.Values;

namespace Tenon.Workspace.Bulk;

/// <summary>
/// The text of <c>--where</c>, in the inspector's expression language. It can also use <c>name</c>, and the keys of an engine object.
/// </summary>
internal sealed class Condition
{
    private readonly string _text;
    private readonly string[] _names;

    /// <exception cref="TenonException">The text is no expression.</exception>
    public Condition(string text)
    {
        _text = text;
        try
        {
            _names = [.. NamesIn(ExpressionParser.Parse(text)).Distinct()];
        }
        catch (ExpressionException error)
        {
            throw new TenonException(Describe(error));
        }
    }

    /// <param name="root">The object.</param>
    /// <param name="misfit">Why the text does not suit the object's class; null where it does.</param>
    public Answer Holds(FileValue root, out string? misfit)
    {
        var values = _names.Select(name => (Name: name, Value: LocalOf(root, name))).Where(local => local.Value != null)
            .ToDictionary(local => local.Name, local => local.Value);
        var types = values.ToDictionary(local => local.Key, local => TypeOf(local.Value));

        // The slot of a script's class is shared by its objects, so each class binds the text once.
        var bound = root.Slot.Remember(root.Plans, (_, _) => new Dictionary<string, object>());
        var key = _text + string.Concat(types);
        if (!bound.TryGetValue(key, out var term))
            bound[key] = term = Bind(root, types);
        misfit = term as string;
        return term is Term valid ? Evaluator.Truth(new Evaluator(root, values).Evaluate(valid)) : Answer.No;
    }

    private static IEnumerable<string> NamesIn(Term term) => term is { Kind: TermKind.Name, Operands: [], Arguments: null } ? [term.Text]
        : term.Operands.Concat(term.Arguments ?? []).SelectMany(NamesIn);

    private static TypeRef TypeOf(object? value) => value switch
    {
        FileValue stored => stored.Slot.Declared,
        string => TypeRef.Library("System.String"),
        _ => TypeRef.Library("System.Double"),
    };

    /// <summary>What a name stands for that the object's class does not declare; null for any other name.</summary>
    private static object? LocalOf(FileValue root, string name)
    {
        if (FieldLookup.Declared(root, name) != null)
            return null;
        if (name == "name")
            return root.Owner.View.NameOf(root.Owner.Item);
        if (root.Owner.HasScript && root.Plans.Types.MembersNamed(root.Slot.Type, name).Any())
            return null;
        var value = FieldLookup.Find(root, name);
        return value is { Slot.Kinds: ValueKinds.None } && value.Read() is string text ? ValueJson.NumberIn(text) ?? (object)text : value;
    }

    private object Bind(FileValue root, Dictionary<string, TypeRef> locals)
    {
        try
        {
            return AttributeText.Bind(root.Plans.Types, _text, ExpressionRole.Condition, root.Slot.Type, null, locals);
        }
        catch (ExpressionException error)
        {
            var element = FieldLookup.Of(root).Where(member => EnumValues.Of(member.Slot, root.Plans)?.Has(error.Wrong) == true)
                .Select(member => member.Slot.Declared).FirstOrDefault();
            if (element != null)
                return $"--where: {error.Wrong} needs the name of its enum. Did you mean '{element}.{error.Wrong}'?";
            var wrong = root.Owner.HasScript ? null : _names.FirstOrDefault(name => !locals.ContainsKey(name));
            return wrong == null ? Describe(error) : $"--where: {FieldLookup.WhyAbsent(root, wrong)}";
        }
    }

    private static string Describe(ExpressionException error) => $"--where: {error.Message}{(error.Suggestion == null ? "." : "")}";
}
