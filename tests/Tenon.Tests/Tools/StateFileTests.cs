using System.Text;
using Tenon.Model.Migration;
using Tenon.Model.Tools;

namespace Tenon.Tests.Tools;

internal sealed class StateFileTests : ProjectTest
{
    private const string Path = "ProjectSettings/Tenon/Tool.json";

    private readonly List<string> _warnings = [];

    [SetUp]
    public void Forget() => _warnings.Clear();

    [Test]
    public void Only_a_change_makes_a_file_and_only_the_objects_own_members_are_in_it()
    {
        var (tool, file) = Open<Tool>();
        (tool.title, tool.names, tool.position) = ("", [], 5);
        file.Save();
        Assert.That(Project.PathOf(Path), Does.Not.Exist);
        (tool.size, tool.weights["a"], tool.asset) = (3, 0.5f, new Asset("kept"));
        file.Save();
        Assert.That(Project.Read(Path), Does.Not.Contain("position").And.Not.Contain("$type").And.EndWith("}\n"));
        var (other, _) = Open<Tool>();
        Assert.That((other.size, other.weights["a"], other.asset.Key, other.position), Is.EqualTo((3, 0.5f, "kept", 0)));
    }

    [Test]
    public void An_unchanged_state_is_not_written_again()
    {
        Project.Write(Path, "{ \"size\": 3 }");
        File.SetLastWriteTimeUtc(Project.PathOf(Path), DateTime.UnixEpoch);
        Open<Tool>().File.Save();
        Assert.That(File.GetLastWriteTimeUtc(Project.PathOf(Path)), Is.EqualTo(DateTime.UnixEpoch));
    }

    [Test]
    public void What_others_wrote_and_what_could_not_be_followed_stays([Values("utf-8", "utf-16")] string name)
    {
        const string Text = "{\r\n  // Ours\r\n  \"size\": 1,\r\n  \"later\": [1],\r\n  \"asset\": { \"$external\": \"gone\" },\r\n"
            + "  \"title\": \"a\",\r\n  \"Size\": 0, \"names\": [], \"weights\": {}\r\n}";
        byte[] Saved(string text) => Encoding.GetEncoding(name).GetBytes("\uFEFF" + text);
        Project.Write(Path, Saved(Text));
        var (tool, file) = Open<Tool>();
        Project.Write(Path, Saved(Text.Replace("\"a\"", "\"theirs\"")));
        tool.size = 2;
        file.Save();
        Assert.That(File.ReadAllBytes(Project.PathOf(Path)),
            Is.EqualTo(Saved(Text.Replace("\"a\"", "\"theirs\"").Replace(": 1,", ": 2,"))));
        Assert.That(file.IsNewer);
        file.Load();
        Assert.That((tool.title, tool.size, tool.asset, file.IsNewer), Is.EqualTo(("theirs", 2, (Asset)null, false)));
    }

    [TestCase("", "value is expected")]
    [TestCase("{ \"size\": 3, ", "double quotes")]
    [TestCase("[1]", "must be an object")]
    [TestCase("{ \"size\": 3, \"names\": 4 }", "names")]
    [TestCase("{\n<<<<<<< ours\n\"size\": 3\n=======\n>>>>>>> theirs\n}", "merge conflict")]
    public void A_corrupt_file_is_set_aside_beside_earlier_ones(string text, string reason)
    {
        Project.Write(Path + ".corrupt", "earlier").Write(Path, text);
        var (tool, file) = Open<Tool>();
        Assert.That(tool.size, Is.Zero);
        Assert.That(_warnings.Single(), Does.Contain("Tool.json.corrupt2").And.Contain(reason));
        tool.size = 9;
        file.Save();
        Assert.That((Project.Read(Path + ".corrupt"), Project.Read(Path + ".corrupt2"), Open<Tool>().Owner.size),
            Is.EqualTo(("earlier", text, 9)));
    }

    [Test]
    public void A_file_that_breaks_while_it_is_open_is_set_aside_on_saving()
    {
        var (tool, file) = Open<Tool>();
        Project.Write(Path, "{ nope");
        tool.size = 2;
        file.Save();
        Assert.That((Project.Read(Path + ".corrupt"), Open<Tool>().Owner.size), Is.EqualTo(("{ nope", 2)));
    }

    [Test]
    public void A_member_that_cannot_be_stored_is_no_fault_of_the_file()
    {
        Project.Write(Path, "{}");
        Assert.That(() => Open<Unstorable>(), Throws.InstanceOf<TenonException>().With.Message.Contains("callback"));
        Assert.That(Project.Read(Path), Is.EqualTo("{}"));
    }

    [Test]
    public void A_former_name_loads_and_never_wins_over_a_later_edit()
    {
        Project.Write(Path, "{ \"caption\": \"old\" }");
        var (tool, file) = Open<Tool>();
        Assert.That(tool.title, Is.EqualTo("old"));
        tool.title = "new";
        file.Save();
        Assert.That(Open<Tool>().Owner.title, Is.EqualTo("new"));
    }

    [Test]
    public void Members_that_share_an_object_are_written_together()
    {
        var (graph, file) = Open<Graph>();
        graph.second = graph.third = [1];
        file.Save();
        (graph.first, graph.second) = (graph.second, [2]);
        file.Save();
        var (other, _) = Open<Graph>();
        Assert.That((ReferenceEquals(other.first, other.third), other.first[0], other.second[0]), Is.EqualTo((true, 1, 2)));
    }

    [Test]
    public void A_reference_that_no_file_can_hold_is_saved_as_null_and_outlives_a_reload()
    {
        var (tool, file) = Open<Tool>();
        (tool.size, tool.asset) = (1, new Asset(StateJson.NoKey));
        file.Save();
        FileOf(tool).Load();
        Assert.That((Project.Read(Path).Contains("\"asset\": null"), tool.asset != null), Is.EqualTo((true, true)));
    }

    private (T Owner, StateFile File) Open<T>()
        where T : new()
    {
        var owner = new T();
        var file = FileOf(owner);
        file.Load();
        return (owner, file);
    }

    private StateFile FileOf(object owner) =>
        new(Project.PathOf(Path), new StateJson(owner, typeof(Framework), new Keys(), _warnings.Add), _warnings.Add);

    private sealed record Asset(string Key);

    private sealed class Keys : IReferenceResolver
    {
        public string GetKey(object value) => (value as Asset)?.Key;

        public object Resolve(string key, Type declaredType) => key == "gone" ? null : new Asset(key);
    }

    private class Framework
    {
        public int position;
        public Overlay overlay = new();
    }

    private sealed class Overlay
    {
        public Action changed = () => { };
    }

    private sealed class Tool : Framework
    {
        public int size, Size;
        [FormerName("caption")] public string title;
        public List<string> names;
        public Dictionary<string, float> weights = [];
        public Asset asset;
    }

    private sealed class Graph : Framework
    {
        public List<int> first, second, third;
    }

    private sealed class Unstorable : Framework
    {
        public Action callback = () => { };
    }
}
