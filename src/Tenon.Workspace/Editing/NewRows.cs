namespace Tenon.Workspace.Editing;

/// <summary>
/// The rows that are to be added to the ends of the lists that tie objects together. A list that is lacking is added once.
/// </summary>
internal sealed class NewRows
{
    private readonly Dictionary<(int Mapping, string Key), (YamlNode Mapping, List<YamlValue> Rows)> _lists = [];

    public void Append(YamlNode mapping, string key, YamlValue row)
    {
        _lists.TryAdd((mapping.Index, key), (mapping, []));
        _lists[(mapping.Index, key)].Rows.Add(row);
    }

    /// <exception cref="TenonException">A key holds something other than a list.</exception>
    public void WriteTo(YamlEditor editor)
    {
        foreach (var ((_, key), (mapping, rows)) in _lists)
        {
            if (mapping[key] is { IsSequence: true } list)
                rows.ForEach(row => editor.Insert(list, list.Count, row));
            else if (mapping.IsMapping && !mapping[key].Exists)
                editor.Insert(mapping, mapping.Count, key, YamlValue.Sequence([.. rows]));
            else
                throw new TenonException($"{key} is no list, so the file is damaged.");
        }
    }
}
