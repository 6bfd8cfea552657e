namespace Tenon.Web.State;

/// <summary>One line of a picker.</summary>
internal sealed record Option(string Label, Action Choose)
{
    public string Detail { get; init; } = "";

    public string? Picture { get; init; }

    public Func<Answer> IsChosen { get; init; } = () => Answer.No;
}

/// <summary>A searchable list to choose from.</summary>
internal sealed class Picker(string title, IEnumerable<Option> options)
{
    /// <summary>The most lines that are drawn. A search finds the others.</summary>
    public const int MaxShown = 200;

    private readonly Option[] _options = [.. options];
    private Option[]? _matches;
    private int? _cursor;
    private Node? _subject;
    private byte[][] _seen = [];

    public string Title { get; } = title;

    /// <summary>Whether several can be chosen, so that it stays open.</summary>
    public bool IsMultiple { get; init; }

    public string Search { get; private set; } = "";

    /// <summary>The line that the keyboard is on; at first, the one that is chosen.</summary>
    public int Cursor
    {
        get => _cursor ??= Math.Max(
            0, Array.FindIndex(_options[..Math.Min(MaxShown, _options.Length)], option => option.IsChosen() == Answer.Yes));
        set => _cursor = value;
    }

    public IReadOnlyList<Option> Matches => _matches ?? _options;

    /// <summary>Whether the files of its field are as they were. A field is found by its position, which another may have now.</summary>
    public bool IsCurrent => _seen.Zip(Contents(), OpenFile.Same).All(same => same);

    /// <summary>Notes what the files of the field that it sets hold now.</summary>
    public Picker For(Node? field = null)
    {
        _subject = field ?? _subject;
        _seen = [.. Contents()];
        return this;
    }

    public static Picker Of(LeafNode node, string title) => new(title, (node.Choices ?? []).Select(choice =>
        new Option(choice.Label, () => node.Choose(choice)) { IsChosen = () => node.IsChosen(choice) }))
    {
        IsMultiple = node.IsFlags,
    };

    public static Picker Of(MenuNode node, string title) => new(title, node.Choices().Select(choice =>
        new Option(choice.Label.Replace("/", " › "), () => node.Choose(choice))
        {
            IsChosen = () => node.IsChosen(choice) ? Answer.Yes
            : Answer.No
        }));

    public static Picker Of(PolymorphicNode node, string title) => new(title, node.Choices().Select(choice =>
        new Option(choice.Label.Split('/')[^1], () => node.Choose(choice))
        {
            Detail = choice.Label.Contains('/') ? choice.Label.Split('/')[0] : "",
            IsChosen = () => choice.Value?.ToString() == (node.Class?.ToString() ?? (node.ClassText == "None" ? null : "")) ? Answer.Yes
                : Answer.No,
        }));

    public static Picker OfObjects(Page page, LeafNode node, string title)
    {
        var (candidates, held) = (new Candidates(page.Workspace, node), node.IsMixed ? "" : (node.Value as ObjectHandle)?.Key);
        var all = candidates.All(page.Selection.OutlineOf).ToArray();

        // Where the field's type is not known, what it holds is the best hint.
        var like = all.FirstOrDefault(listed => Equals(held, Candidates.HandleOf(listed).Key))?.Kind.Key;
        return new Picker($"{title}: {candidates.Wanted}", all.OrderBy(listed => node.Slot.IsRaw && listed.Kind.Key != like)
            .Select(listed => new Option(listed.Name, () => node.Set(Candidates.HandleOf(listed)))
            {
                Detail = $"{listed.Kind.Name} · {listed.Path}",
                Picture = ImageAssets.AddressOf(page.Session.Project.Index.At(listed.Path)),
                IsChosen = () => Equals(held, Candidates.HandleOf(listed).Key) ? Answer.Yes : Answer.No,
            })
            .Prepend(new Option("None", () => node.Set(null)) { IsChosen = () => held == null ? Answer.Yes : Answer.No }));
    }

    public static Picker OfPaths(Page page, LeafNode node, string title) => new(title, page.Session.Project.Index.Assets
        .Where(asset => asset.Origin is AssetOrigin.Assets or AssetOrigin.LocalPackage)
        .Select(asset => node.PathOfDrop!(asset.Path, asset.Kind == AssetKind.Folder)).OfType<string>().Distinct()
        .Order(StringComparer.OrdinalIgnoreCase).Select(path => new Option(path, () => node.Set(path))));

    /// <summary>Keeps the lines that hold every word. Those whose name starts with the text come first.</summary>
    public void Find(string text)
    {
        var words = text.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        (Search, Cursor) = (text, 0);
        _matches = [.. _options.Where(
            option => words.All(word => $"{option.Label} {option.Detail}".Contains(word, StringComparison.OrdinalIgnoreCase)))
            .OrderBy(option => !option.Label.StartsWith(text.Trim(), StringComparison.OrdinalIgnoreCase))];
    }

    private IEnumerable<byte[]> Contents() => _subject?.Tree.Root.Values.Select(root => ((EditedObject)((FileValue)root).Owner).File.Bytes)
        ?? [];
}
