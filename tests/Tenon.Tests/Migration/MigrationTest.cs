using System.Text;
using Tenon.Model.Project;

namespace Tenon.Tests.Migration;

/// <summary>Runs renames, and compares the bytes of all files around them.</summary>
internal abstract class MigrationTest : ProjectTest
{
    protected const string Main = "Assets/Main.unity";
    protected const string Prefab = "Assets/Thing.prefab";

    /// <summary>Every file but the cache and git's own, with one character for each byte.</summary>
    public static Dictionary<string, string> Files(string root) => Directory.EnumerateFiles(root, "*", SearchOption.AllDirectories)
        .Select(path => Paths.Relative(root, path))
        .Where(path => !Paths.IsWithin(path, "Library/Tenon") && !Paths.IsWithin(path, ".git"))
        .ToDictionary(path => path, path => Encoding.Latin1.GetString(File.ReadAllBytes(Path.Combine(root, path))));

    public static void AssertSame(Dictionary<string, string> actual, Dictionary<string, string> expected)
    {
        Assert.That(actual.Keys, Is.EquivalentTo(expected.Keys));
        foreach (var (path, content) in expected)
            Assert.That(actual[path], Is.EqualTo(content), path);
    }

    /// <summary>A clip with one curve for each binding, in the two lists and the table of hashes that Unity writes.</summary>
    protected static string Clip(params (string Attribute, int ClassId, string Script)[] curves)
    {
        var list = string.Concat(curves.Select(curve => $"  - curve:\n      m_Curve: []\n    attribute: {curve.Attribute}\n    path: Arm\n"
            + $"    classID: {curve.ClassId}\n    script: {curve.Script}\n"));
        var hashes = string.Concat(curves.Select(curve =>
            $"    - path: 7\n      attribute: {Hash(curve.Attribute)}\n      script: {curve.Script}\n      typeID: {curve.ClassId}\n"));
        return $"--- !u!74 &7400000\nAnimationClip:\n  m_FloatCurves:\n{list}  m_ClipBindingConstant:\n    genericBindings:\n{hashes}"
            + $"  m_EditorCurves:\n{list}";
    }

    protected static uint Hash(string name) => unchecked((uint)AnimatorController.HashOf(name));

    protected static string Preset(string script, params (string Path, string Value)[] values) =>
        $"--- !u!181963792 &1\nPreset:\n  m_TargetType:\n    m_ManagedTypePPtr: {script}\n  m_Properties:\n"
            + string.Concat(values.Select(value =>
            $"  - target: {{fileID: 0}}\n    propertyPath: {value.Path}\n    value: {value.Value}\n    objectReference: {{fileID: 0}}\n"));

    protected Dictionary<string, string> Files() => Files(Project.Root);

    protected Run Succeeds(params string[] arguments)
    {
        var run = Project.Tenon(arguments);
        Assert.That(run.ExitCode, Is.Zero, run.Error);
        return run;
    }

    /// <summary>Asserts that a command replaces exactly these texts, wherever they stand outside scripts, and nothing else.</summary>
    protected Run Replaces(string[] arguments, params (string Old, string New)[] texts)
    {
        var expected = Files();
        foreach (var (old, with) in texts)
        {
            var paths = expected.Keys.Where(path => !path.EndsWith(".cs", StringComparison.Ordinal) && expected[path].Contains(old))
                .ToArray();
            Assert.That(paths, Is.Not.Empty, old);
            foreach (var path in paths)
                expected[path] = expected[path].Replace(old, with);
        }

        var run = Succeeds(arguments);
        AssertSame(Files(), expected);
        return run;
    }

    /// <summary>The same for a rename, and asserts that renaming back restores every byte.</summary>
    protected Run RoundTrips(string kind, string from, string to, params (string Old, string New)[] texts)
    {
        var before = Files();
        var run = Replaces(["rename", kind, from, to], texts);
        var owner = kind is "field" or "method" ? from[..(from.LastIndexOf('.') + 1)] : "";
        Succeeds("rename", kind, owner + to, from[owner.Length..]);
        AssertSame(Files(), before);
        return run;
    }

    /// <summary>Asserts that a command stops, says each of these things, and changes nothing.</summary>
    protected void Stops(string[] arguments, params string[] words)
    {
        var before = Files();
        var run = Project.Tenon(arguments);
        foreach (var word in words)
            run.IsRefusal(word);
        AssertSame(Files(), before);
    }
}
