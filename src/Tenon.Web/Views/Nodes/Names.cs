namespace Tenon.Web.Views.Nodes;

/// <summary>Words for nodes that the page needs besides their labels.</summary>
internal static class Names
{
    private const int MaxSummary = 80;

    /// <summary>What a screen reader calls a node, also where no label is drawn.</summary>
    public static string Of(Node node)
    {
        if (node.Label.Length > 0)
            return node.Label;
        if (node.Member != null)
            return Labels.Of(node.Member.Name);
        if (node is ValueNode value && node.Parent is ListNode list
            && PropertyPath.IndexIn(value.Holders.First().Path, list.Path) is { } row)
        {
            return FormattableString.Invariant($"{(list.TableTitle == null ? Of(list) : Labels.Of(list.Member!.Name))} {row}");
        }

        return node.Parent == null ? "Value" : Of(node.Parent);
    }

    /// <summary>A few words on what a closed node holds.</summary>
    public static string Summary(ValueNode node) => node switch
    {
        ListNode list => View.Count(list.Count, "item"),
        PolymorphicNode reference => reference.ClassText,
        ObjectNode when node.Values[0].Parent?.Slot.Form == SlotForm.Managed => node.Slot.Type.ToString(),
        ObjectNode when node.Values.Count == 1 => Cut(FirstText(node.Values[0])),
        _ => "",
    };

    private static string Cut(string text) => text.Length > MaxSummary ? text[..MaxSummary] + "…" : text;

    // As in Unity, a row goes by its first text. An event goes by what it calls, and an entry of a map by its key.
    private static string FirstText(DataValue value)
    {
        var node = ((FileValue)value).Base;
        if (value.Slot.Form == SlotForm.Record)
            return value.Children.FirstOrDefault() is { Slot.Kinds: ValueKinds.Text } first ? first.Read() as string ?? "" : "";
        if (!value.Slot.IsRaw || ((FileValue)value).IsOverridden)
            return "";
        return node.Count == 1 && value.Parent?.Slot.Form == SlotForm.List ? node.First.Key
            : string.Join(", ", node.Descendants("m_MethodName").Select(name => name.Text).Take(5));
    }
}
