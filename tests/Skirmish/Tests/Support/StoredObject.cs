using System.Globalization;
using System.Text.RegularExpressions;
using YamlDotNet.RepresentationModel;
using Fields = System.Collections.Generic.OrderedDictionary<string, object>;

namespace Skirmish.Tests.Support;

/// <summary>A reference as a file has it. One within the file has no GUID.</summary>
internal sealed record Link(long Id, string Guid);

/// <summary>An object of a scene, prefab or asset. A value is a string, a <see cref="Link"/>, a list or more fields.</summary>
internal sealed partial record StoredObject(long Id, string Kind, Fields Fields)
{
    /// <summary>Reads a file with YamlDotNet, and puts the objects of each prefab instance in its place, overrides applied.</summary>
    public static List<StoredObject> AllIn(string path, Func<string, string> pathOf)
    {
        var all = Document().Matches(File.ReadAllText(path)).Select(Parse).ToList();
        var stubs = all.Where(item => item.Fields.GetValueOrDefault("m_PrefabInstance") is Link { Id: not 0 }).ToArray();
        foreach (var instance in all.Where(item => item.Kind == "PrefabInstance").ToArray())
        {
            long IdOf(long source) => stubs.FirstOrDefault(stub => stub.LinkAt("m_PrefabInstance").Id == instance.Id
                && stub.LinkAt("m_CorrespondingSourceObject").Id == source)?.Id ?? (instance.Id ^ source) & long.MaxValue;

            var copies = AllIn(pathOf(instance.LinkAt("m_SourcePrefab").Guid), pathOf)
                .ToDictionary(item => item.Id, item => new StoredObject(IdOf(item.Id), item.Kind, (Fields)Renumber(item.Fields, IdOf)));
            var changes = (Fields)instance.Fields["m_Modification"];
            copies.Values.Single(item => item.Fields.GetValueOrDefault("m_Father") is Link { Id: 0 }).Fields["m_Father"] =
                changes["m_TransformParent"];
            foreach (Fields change in (List<object>)changes["m_Modifications"])
            {
                var steps = ((string)change["propertyPath"]).Replace(".Array.data[", ".").Replace("]", "").Replace(".Array.", ".");
                Set(copies[((Link)change["target"]).Id].Fields, steps.Split('.'), change);
            }

            all.Remove(instance);
            all.AddRange(copies.Values);
        }

        return [.. all.Except(stubs)];
    }

    public Link LinkAt(string field) => (Link)Fields[field];

    private static void Set(object owner, string[] steps, Fields change)
    {
        object Choose(object old) => change[old is Link ? "objectReference" : "value"];

        if (owner is List<object> rows && steps is ["size"])
        {
            // As in Unity, a new row starts as a copy of the last.
            var size = int.Parse((string)change["value"], CultureInfo.InvariantCulture);
            rows.AddRange([.. Enumerable.Range(0, size - rows.Count).Select(_ => Renumber(rows[^1], id => id))]);
        }
        else if (owner is List<object> list)
        {
            var index = int.Parse(steps[0], CultureInfo.InvariantCulture);
            if (steps.Length == 1)
                list[index] = Choose(list[index]);
            else
                Set(list[index], steps[1..], change);
        }
        else if (steps.Length == 1)
        {
            ((Fields)owner)[steps[0]] = Choose(((Fields)owner)[steps[0]]);
        }
        else
        {
            Set(((Fields)owner)[steps[0]], steps[1..], change);
        }
    }

    private static object Renumber(object value, Func<long, long> idOf) => value switch
    {
        Link { Guid: null, Id: not 0 } link => link with { Id = idOf(link.Id) },
        List<object> list => list.ConvertAll(item => Renumber(item, idOf)),
        Fields fields => new Fields(fields.Select(field => KeyValuePair.Create(field.Key, Renumber(field.Value, idOf)))),
        _ => value,
    };

    private static StoredObject Parse(Match document)
    {
        var yaml = new YamlStream();
        yaml.Load(new StringReader(document.Groups[2].Value));
        var (kind, fields) = ((Fields)ValueOf(yaml.Documents[0].RootNode)).Single();
        return new StoredObject(long.Parse(document.Groups[1].Value, CultureInfo.InvariantCulture), kind, (Fields)fields);
    }

    private static object ValueOf(YamlNode node) => node switch
    {
        YamlMappingNode map when map.Children.ContainsKey("fileID") => new Link(
            long.Parse((string)map["fileID"], CultureInfo.InvariantCulture), map.Children.ContainsKey("guid") ? (string)map["guid"] : null),
        YamlMappingNode map => new Fields(map.Select(field => KeyValuePair.Create((string)field.Key, ValueOf(field.Value)))),
        YamlSequenceNode list => list.Select(ValueOf).ToList(),
        _ => (string)node,
    };

    [GeneratedRegex(@"^--- !u!\d+ &(-?\d+).*\n((?:(?!---).*\n)*)", RegexOptions.Multiline)]
    private static partial Regex Document();
}
