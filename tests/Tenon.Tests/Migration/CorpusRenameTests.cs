using System.Text.RegularExpressions;
using Tenon.Model.Data;
using Tenon.Model.Project;
using Tenon.Model.Schema;
using Tenon.Model.Yaml;

namespace Tenon.Tests.Migration;

/// <summary>
/// Renames what copies of public projects store, and renames it back. The corpus has no code, so a class is written for a script
/// whose objects have a field or are called by an event.
/// </summary>
internal sealed class CorpusRenameTests
{
    private const string Fresh = "Zq9renamed";

    [Test]
    public void Renames_change_only_the_names_and_round_trip_byte_for_byte()
    {
        var done = new List<string>();
        foreach (var (folder, _) in Corpus.Projects)
        {
            using var copy = new TestProject();
            Directory.Delete(copy.Root, recursive: true);
            foreach (var path in Directory.EnumerateFiles(folder, "*", SearchOption.AllDirectories))
                copy.Write(Path.GetRelativePath(folder, path), File.ReadAllBytes(path));
            Directory.CreateDirectory(copy.PathOf("Assets"));
            var renames = RenamesIn(copy).ToArray();
            var before = MigrationTest.Files(copy.Root);
            foreach (var (kind, owner, name) in renames)
            {
                // Files in conflict, in Git LFS or binary are tested elsewhere.
                var skips = copy.Open()
                    .Index.Assets.Where(asset => asset.Kind == AssetKind.Serialized && new AssetReader().Read(asset).WhyUnverified != null)
                    .SelectMany(asset => new[] { "--skip", asset.Path }).Concat(["--skip", "Cube.prefab.meta"]).ToArray();
                var forth = copy.Tenon(["rename", kind, owner + name, kind == "type" ? owner + Fresh : Fresh, .. skips]);
                Assert.That(forth.ExitCode, Is.Zero, $"{folder} {kind} {owner}{name}: {forth.Error}");
                var changed = MigrationTest.Files(copy.Root).Where(file => file.Value != before[file.Key]).ToArray();
                Assert.That(changed, Is.Not.Empty, $"{folder} {kind} {owner}{name}");
                foreach (var (path, content) in changed)
                    Assert.That(WithoutHashes(content).Replace(Fresh, name), Is.EqualTo(WithoutHashes(before[path])), path);

                var back = copy.Tenon(["rename", kind, owner + Fresh, kind == "type" ? owner + name : name, .. skips]);
                Assert.That(back.ExitCode, Is.Zero, back.Error);
                MigrationTest.AssertSame(MigrationTest.Files(copy.Root), before);
                done.Add(kind);
            }
        }

        TestContext.Out.WriteLine(string.Join(", ", done.CountBy(kind => kind)));
        Assert.That(done.CountBy(kind => kind).Select(kind => kind.Value), Has.Exactly(5).Items.And.All.GreaterThan(2));
    }

    private static string WithoutHashes(string text) => Regex.Replace(text, @"attribute: \d+", "");

    private static bool IsWord(string name) => Regex.IsMatch(name, @"^[A-Za-z_]\w{3,}\z", RegexOptions.ECMAScript);

    private static IEnumerable<T> Commonest<T>(IEnumerable<T> items, int count) =>
        items.CountBy(item => item).OrderByDescending(item => item.Value).Take(count).Select(item => item.Key);

    private static IEnumerable<(string Kind, string Owner, string Name)> RenamesIn(TestProject copy)
    {
        var project = copy.Open();
        var files = project.Index.Assets.Where(asset => asset.Kind == AssetKind.Serialized)
            .Select(asset => new AssetReader().Read(asset).File).OfType<AssetFile>().ToArray();
        var behaviours = files.SelectMany(file => file.Yaml.Documents.Select(document => (File: file, document.Body)))
            .Where(item => ScriptOf(item.Body) != default).ToArray();
        foreach (var tag in (project.Settings.Tags ?? []).Where(IsWord).Except(ProjectSettings.BuiltInTags).Take(2))
            yield return ("tag", "", tag);
        foreach (var name in Commonest(files.SelectMany(AnimatorController.AllIn).SelectMany(controller => controller.Parameters)
            .Select(parameter => parameter.Name).Where(IsWord), 2))
        {
            yield return ("parameter", "", name);
        }

        var types = behaviours.SelectMany(item => ManagedReferenceEntry.AllOf(item.Body).Select(FieldWalker.TypeOf)
            .Concat(item.Body.Descendants("m_TargetAssemblyTypeName").Select(name => StoredTypeName.FromQualified(name.Text))));
        foreach (var type in Commonest(types.OfType<TypeRef>().Where(type => type.Assembly != TypeRef.EngineAssembly)
            .Select(type => TypeRef.ForPeople(type.FullName)), 2))
        {
            yield return ("type", type[..(type.LastIndexOf('.') + 1)], type[(type.LastIndexOf('.') + 1)..]);
        }

        var fields = behaviours.SelectMany(item => item.Body.Select(entry => (Script: ScriptOf(item.Body), Kind: "field", Name: entry.Key)))
            .Where(member => IsWord(member.Name) && !FieldWalker.IsEngineKey(member.Name) && member.Name != "references");
        var methods = behaviours.SelectMany(item => item.Body.Descendants("m_MethodName").Select(name => (
                Script: ScriptOf(item.File.Find(ObjectReference.From(name.Parent["m_Target"]).FileId)?.Body ?? default), Kind: "method",
                    Name: name.Text)))
            .Where(member => member.Script != default && IsWord(member.Name) && !member.Name.StartsWith("set_", StringComparison.Ordinal));
        foreach (var members in Commonest(fields, 1).Concat(Commonest(methods, 2)).GroupBy(member => member.Script))
        {
            var name = $"Script{members.Key}";
            var code = members.Select(member => member.Kind == "field" ? $"public int @{member.Name};"
                : $"public void {member.Name}() {{ }}");
            copy.Behaviour(name, string.Concat(code)).Write($"Assets/{name}.cs.meta", $"guid: {members.Key}\n");
            foreach (var member in members)
                yield return (member.Kind, name + ".", member.Name);
        }
    }

    private static AssetGuid ScriptOf(YamlNode body) =>
        ObjectReference.From(body["m_Script"]) is { FileId: ScriptId.OfSourceFile } script ? script.Guid : default;
}
