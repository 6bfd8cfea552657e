namespace Tenon.Web.State;

/// <summary>A row of a tree.</summary>
/// <param name="key">What names it through reloads.</param>
/// <param name="icon">The name of its icon.</param>
/// <param name="label">Its text, as it is now.</param>
internal sealed class TreeItem(string key, string icon, Func<string> label)
{
    public string Key { get; } = key;

    public string Icon { get; } = icon;

    public string Label => label();

    /// <summary>What a search looks through besides the label.</summary>
    public string Words { get; init; } = "";

    public string? Detail { get; init; }

    public Func<bool> IsDimmed { get; init; } = () => false;

    public TreeItem? Parent { get; private set; }

    public int Depth { get; private set; }

    public List<TreeItem> Children { get; } = [];

    public void Add(TreeItem child)
    {
        (child.Parent, child.Depth) = (this, Depth + 1);
        Children.Add(child);
    }
}

/// <summary>What is open, selected and searched for in a tree, and how the mouse and keys change that.</summary>
/// <param name="picked">Hears the keys of the items that the user has selected.</param>
internal sealed class TreeState(Action<IReadOnlyList<string>> picked)
{
    private readonly HashSet<string> _open = [];
    private Dictionary<string, TreeItem> _byKey = [];
    private List<TreeItem> _roots = [];
    private List<TreeItem>? _rows;
    private string? _anchor;

    public string Search
    {
        get;
        set
        {
            // What was found stays in sight when the search ends.
            if (field.Length > 0 && value.Trim().Length == 0)
                OpenAroundCursor();
            (field, _rows) = (value, null);
        }
    } = "";

    public HashSet<string> Selected { get; private set; } = [];

    /// <summary>The key of the row that the keyboard is on.</summary>
    public string? Cursor { get; private set; }

    /// <summary>The items in sight. A search shows what matches with all that leads to it.</summary>
    public List<TreeItem> Rows => _rows ??= [.. InSight(_roots, Search.Split(' ', StringSplitOptions.RemoveEmptyEntries))];

    public int CursorRow => Cursor == null ? -1 : Rows.FindIndex(item => item.Key == Cursor);

    public bool IsOpen(TreeItem item) => Search.Trim().Length > 0 || _open.Contains(item.Key);

    public void Show(List<TreeItem> roots)
    {
        (_roots, _rows, _byKey) = (roots, null, []);
        for (var pending = new Stack<TreeItem>(roots); pending.TryPop(out var item); item.Children.ForEach(pending.Push))
            _byKey[item.Key] = item;
    }

    public void SetOpen(string key, bool isOpen) => _rows = (isOpen ? _open.Add(key) : _open.Remove(key)) ? null : _rows;

    /// <summary>Selects items and opens what lies around them, without telling anyone.</summary>
    public void Select(params IReadOnlyList<string> keys)
    {
        (Selected, Cursor) = ([.. keys], keys.Count > 0 ? keys[0] : null);
        _anchor = Cursor;
        OpenAroundCursor();
        if (Cursor != null && Search.Length > 0 && CursorRow < 0)
            Search = "";
    }

    public void Click(TreeItem item, bool toggles, bool extends)
    {
        var (from, to) = (Rows.FindIndex(row => row.Key == _anchor), Rows.IndexOf(item));
        if (extends && from >= 0 && to >= 0)
            Selected = [.. Rows[Math.Min(from, to)..(Math.Max(from, to) + 1)].Select(row => row.Key)];
        else if (!toggles)
            Selected = [item.Key];
        else if (!Selected.Remove(item.Key))
            Selected.Add(item.Key);
        (Cursor, _anchor) = (item.Key, extends ? _anchor : item.Key);
        picked([.. Selected]);
    }

    /// <summary>With Ctrl the cursor moves alone, and Space adds its row. With Shift the selection grows.</summary>
    public void Press(string key, bool hasControl, bool hasShift)
    {
        const int Leap = 15;
        var (row, rows) = (CursorRow, Rows);
        var item = row < 0 ? null : rows[row];
        if (item is { Children.Count: > 0 } && (key == "Enter" || key == (IsOpen(item) ? "ArrowLeft" : "ArrowRight")))
        {
            SetOpen(item.Key, !IsOpen(item));
            return;
        }

        int? target = key switch
        {
            "ArrowDown" when row < 0 => Math.Max(0, rows.FindIndex(other => Search.Length > 0 && other.Children.Count == 0)),
            "ArrowDown" => row + 1,
            "ArrowUp" => row - 1,
            "ArrowRight" when item is { Children.Count: > 0 } => row + 1,
            "ArrowLeft" when item?.Parent != null => rows.IndexOf(item.Parent),
            "PageDown" => row + Leap,
            "PageUp" => row - Leap,
            "Home" => 0,
            "End" => rows.Count - 1,
            " " or "Enter" => row,
            _ => null,
        };
        if (key == "a" && hasControl)
            picked([.. Selected = [.. rows.Select(other => other.Key)]]);
        else if (target != null && rows.Count > 0 && hasControl && key != " ")
            Cursor = rows[Math.Clamp(target.Value, 0, rows.Count - 1)].Key;
        else if (target != null && rows.Count > 0)
            Click(rows[Math.Clamp(target.Value, 0, rows.Count - 1)], hasControl, hasShift);
    }

    private void OpenAroundCursor()
    {
        for (var item = Cursor == null ? null : _byKey.GetValueOrDefault(Cursor)?.Parent; item != null; item = item.Parent)
            SetOpen(item.Key, isOpen: true);
    }

    private List<TreeItem> InSight(List<TreeItem> items, string[] words)
    {
        var rows = new List<TreeItem>();
        foreach (var item in items)
        {
            var inside = IsOpen(item) ? InSight(item.Children, words) : [];
            if (inside.Count > 0 || words.Length == 0
                || ($"{item.Label} {item.Words}" is var text && words.All(word => text.Contains(word, StringComparison.OrdinalIgnoreCase))))
            {
                rows.Add(item);
                rows.AddRange(inside);
            }
        }

        return rows;
    }
}
