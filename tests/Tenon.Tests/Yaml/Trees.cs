using System.Text;
using Tenon.Model.Text;
using Tenon.Model.Yaml;

namespace Tenon.Tests.Yaml;

internal static class Trees
{
    public static YamlFile Parse(string text) => YamlFile.Parse(Utf8Text.From(text));

    /// <summary>The fields of an object that has these lines.</summary>
    public static YamlNode Body(string fields) => Parse($"{Yml.Header}--- !u!114 &1\nMonoBehaviour:\n{fields}").Documents[0].Body;

    public static IEnumerable<YamlNode> Below(YamlNode root) =>
        Enumerable.Range(root.Index + 1, root.Token.Next - root.Index - 1).Select(index => new YamlNode(root.File, index));

    /// <summary>The fields after an edit.</summary>
    public static string Edit(string fields, Action<YamlEditor, YamlNode> edit)
    {
        var body = Body(fields);
        var editor = new YamlEditor(body.File);
        edit(editor, body);
        return Encoding.UTF8.GetString(editor.ToBytes()).Split("MonoBehaviour:\n")[1];
    }
}
