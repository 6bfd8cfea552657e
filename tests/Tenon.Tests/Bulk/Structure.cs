using System.Text.RegularExpressions;

namespace Tenon.Tests.Bulk;

/// <summary>Checks how a project's objects are tied together, from the text of its files and with none of Tenon's code.</summary>
internal static class Structure
{
    public static List<string> FaultsIn(TestProject project) => [.. Directory.EnumerateFiles(project.PathOf("Assets"))
        .Where(path => Path.GetExtension(path) is ".unity" or ".prefab")
        .SelectMany(path => FaultsIn(File.ReadAllText(path)).Select(fault => $"{Path.GetFileName(path)}: {fault}"))];

    private static IEnumerable<string> FaultsIn(string file)
    {
        // Adding an id twice throws.
        var documents = file.Split("--- !u!").Skip(1).ToDictionary(text => Regex.Match(text, @"&(-?\d+)").Groups[1].Value);
        static string Target(string text, string key) => Regex.Match(text, key + @": \{fileID: (-?\d+)\}").Groups[1].Value;
        static bool IsStub(string text) => text.Split('\n')[0].EndsWith("stripped", StringComparison.Ordinal);
        bool Lists(string owner, string id) => IsStub(documents[owner])
            ? documents[Target(documents[owner], "m_PrefabInstance")].Contains($"addedObject: {{fileID: {id}}}")
            : Regex.Count(documents[owner], $@"- (component: )?\{{fileID: {id}\}}") == 1;

        var referred = Regex.Matches(file, @"\{fileID: (-?\d+)\}").Select(match => match.Groups[1].Value).ToHashSet();
        foreach (var id in referred.Where(id => id != "0" && !documents.ContainsKey(id)))
            yield return $"nothing has the id {id}";
        var roots = documents.Keys.FirstOrDefault(id => documents[id].Contains("SceneRoots:"));
        foreach (var (id, text) in documents)
        {
            if (IsStub(text) && !referred.Contains(id))
                yield return $"the stub {id} is not used";
            var owner = Target(text, "m_GameObject");
            if (owner is not ("" or "0") && !Lists(owner, id))
                yield return $"{owner} does not list its component {id}";

            var parent = Target(text, "(?:m_Father|m_TransformParent)");
            var stubs = documents.Keys.Where(other => IsStub(documents[other]) && Target(documents[other], "m_PrefabInstance") == id);
            if ((parent == "0" ? roots : parent) is { Length: > 0 } holder && !stubs.Append(id).Any(child => Lists(holder, child)))
                yield return $"{holder} does not list its child {id}";
        }
    }
}
