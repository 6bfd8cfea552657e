using System.Text;
using Tenon.Model.Inspection;
using Tenon.Web.State;
using Tenon.Workspace.Editing;
using Tenon.Workspace.Inspecting;
using Tenon.Workspace.Objects;
using static Tenon.Tests.Support.Yml;

namespace Tenon.Tests.Editing;

/// <summary>What lies between the files and the page.</summary>
internal sealed class WorkspaceTests : ProjectTest
{
    private const string Card = "Assets/Card.asset", Other = "Assets/Other.asset";

    private EditSession _session;

    [SetUp]
    public void Fill() => Project.Objects(Card, Behaviour(11400000, 0, "Card", "cost: 1\nspare: 0\npower: 2"))
        .Objects(Other, Behaviour(11400000, 0, "Card", "cost: 5"));

    [Test]
    public void Edits_follow_a_file_that_is_moved()
    {
        Edit(Card, "7");
        File.Move(Project.PathOf(Card), Project.PathOf("Assets/Moved.asset"));
        File.Move(Project.PathOf(Card + ".meta"), Project.PathOf("Assets/Moved.asset.meta"));
        Rebase();
        _session.Save([_session.Unsaved.Single()]);
        Assert.That(Project.Read("Assets/Moved.asset"), Does.Contain("cost: 7"));
        Assert.That(Project.PathOf(Card), Does.Not.Exist);
    }

    [Test]
    public void A_deleted_file_with_edits_is_a_conflict_and_comes_back_with_its_GUID()
    {
        Edit(Card, "7");
        Project.Delete(Card);
        Rebase();
        var file = _session.Conflicts.Single();
        Assert.That(() => _session.Save([file]), Throws.TypeOf<TenonException>());
        _session.Resolve(file, "Keep", null, file.Bytes);
        _session.Save([file]);
        Assert.That((Project.Read(Card).Contains("cost: 7"), Project.Open().Index.At(Card).Meta.Guid.ToString()),
            Is.EqualTo((true, Guid(Card))));
    }

    [Test]
    public void Undo_never_takes_back_what_another_program_wrote_and_keeps_the_steps_of_other_files()
    {
        Edit(Other, "6");
        Edit(Card, "7");
        _session.Save([_session.At(Card)]);
        Project.Replace(Card, "power: 2", "power: 3");
        Rebase();
        _session.Undo();
        Assert.That((_session.Unsaved.Count(), _session.History.Last), Is.EqualTo((0, (UndoStep)null)));
        Assert.That(Encoding.UTF8.GetString(_session.Open(Card).Bytes), Does.Contain("cost: 7").And.Contain("power: 3"));
    }

    [Test]
    public void A_file_with_conflict_markers_is_not_taken_over_the_edits()
    {
        Edit(Card, "7");
        Project.Replace(Card, "  cost: 1\n", "<<<<<<< ours\n  cost: 2\n=======\n  cost: 3\n>>>>>>> theirs\n");
        Rebase();
        var file = _session.Conflicts.Single();
        Assert.That(() => _session.Resolve(file, "Take", file.ReadDisk(), file.ReadDisk()), Throws.TypeOf<TenonException>());
        Assert.That((file.IsInConflict, Encoding.UTF8.GetString(file.Bytes).Contains("cost: 7")), Is.EqualTo((true, true)));
    }

    [TestCase("utf-8", "\r\n")]
    [TestCase("utf-16", "\n")]
    public void A_merge_keeps_the_encoding_and_line_ends_of_the_file_on_disk(string name, string lineEnd)
    {
        var (text, encoding) = (Project.Read(Card), Encoding.GetEncoding(name));
        byte[] Saved(string content) => [.. encoding.Preamble, .. encoding.GetBytes(content.ReplaceLineEndings(lineEnd))];
        var merged = LineMerge.Of(Encoding.UTF8.GetBytes(text), Encoding.UTF8.GetBytes(text.Replace("cost: 1", "cost: 7")),
            Saved(text.Replace("power: 2", "power: 3")));
        Assert.That(merged, Is.EqualTo(Saved(text.Replace("cost: 1", "cost: 7").Replace("power: 2", "power: 3"))));
    }

    [Test]
    public void A_merge_has_every_change_of_both_sides_or_is_refused()
    {
        static string Merged(string common, string mine, string theirs) =>
            LineMerge.Of(Encoding.UTF8.GetBytes(common), Encoding.UTF8.GetBytes(mine), Encoding.UTF8.GetBytes(theirs)) is { } bytes
                ? Encoding.UTF8.GetString(bytes) : null;
        const string Rows = "rows:\n- a: 1\n  b: 2\n- a: 3\n  b: 4\nmid: 0\nlast: 9\n";
        var (removed, changed) = (Rows.Replace("- a: 3\n  b: 4\n", ""), Rows.Replace("b: 4", "b: 7").Replace("last: 9", "last: 5"));
        Assert.That((Merged(Rows, removed, changed), Merged(Rows, changed, removed)), Is.EqualTo(((string)null, (string)null)));
        Assert.That(Merged(Rows, removed, Rows.Replace("b: 4\n", "b: 4\n  c: 1\n")), Is.Null);
        Assert.That(Merged(Rows, Rows.Replace("mid: 0", "mid: 1"), changed), Is.EqualTo(changed.Replace("mid: 0", "mid: 1")));
        Assert.That(Merged(Rows, changed, changed), Is.EqualTo(changed));

        string With(params (long, string, string)[] changes) => Instance(100, Card, [(20, "armour", "1"), .. changes]);
        Assert.That(Merged(With(), With((20, "speed", "2")), With((20, "health", "3"))),
            Is.EqualTo(With((20, "health", "3"), (20, "speed", "2"))));
        Assert.That(Merged(With(), With((20, "speed", "2")), With((20, "speed", "3"))), Is.Null);
    }

    [TestCase("a\r\nb\nc\rd", "a\nb\nc\nd!", "a\r\nb\nc\rd!")]
    [TestCase("a\r\nb\r\nc", "a\nX\nc", "a\r\nX\r\nc")]
    [TestCase("a\r\nb", "ab", "ab")]
    public void Typing_keeps_the_line_ends_that_it_does_not_touch(string stored, string typed, string saved) =>
        Assert.That(Tenon.Web.Views.Nodes.LineEnds.Restore(typed, stored), Is.EqualTo(saved));

    [Test, Platform(Exclude = "Win"), System.Runtime.Versioning.UnsupportedOSPlatform("windows")]
    public void A_save_keeps_the_files_permissions_and_refuses_a_read_only_file()
    {
        Edit(Card, "7");
        File.SetUnixFileMode(Project.PathOf(Card), UnixFileMode.UserRead);
        Assert.That(() => _session.Save([_session.At(Card)]), Throws.TypeOf<TenonException>().With.Message.Contains("read-only"));
        const UnixFileMode Mode = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute;
        File.SetUnixFileMode(Project.PathOf(Card), Mode);
        _session.Save([_session.At(Card)]);
        Assert.That(File.GetUnixFileMode(Project.PathOf(Card)), Is.EqualTo(Mode));
    }

    [Test]
    public void The_outline_has_nested_instances_models_and_what_instances_add_and_remove()
    {
        const string Inner = "Assets/Inner.prefab", Outer = "Assets/Outer.prefab";
        Project.Objects(Inner, GameObject(10, "Inner"), GameObject(20, "Kept", 10), GameObject(30, "Removed", 10),
            Behaviour(40, 20, "Card"))
            .Add("Assets/Rock.fbx", "")
            .Objects(Outer, GameObject(50, "Outer"), Instance(600, Inner, 50, $"m_RemovedGameObjects:\n- {Ref(Inner, 30)}"),
                Instance(700, "Assets/Rock.fbx", 50, "", (100, "m_Name", "Boulder")))
            .Scene(Instance(800, Outer, 10, "", (50, "m_Name", "Placed")), GameObject(90, "Loop", 92), GameObject(92, "Pool", 90));
        Edit(Card, "1");
        var items = Trees.Objects(new Outline(_session.ViewOf(_session.Open("Assets/Main.unity"))), _session);
        static string Text(TreeItem item) =>
            item.Label + (item.Children.Count == 0 ? "" : $"({string.Join(' ', item.Children.Select(Text))})");
        Assert.That(items.Select(Text), Are.These("Root(Placed(Inner(Kept) Boulder))", "Pool(Loop)"));
    }

    [Test]
    public void Sprites_are_offered_by_the_ids_in_their_meta_file()
    {
        Project.Add("Assets/Sheet.png", "").Write("Assets/Sheet.png.meta", $"""
            guid: {Guid("Assets/Sheet.png")}
            TextureImporter:
              fileIDToRecycleName:
                21300000: Old
                21300002: Gone
              spriteMode: 2
              textureType: 8
              spriteSheet:
                sprites:
                - name: Old
                - name: New
                  internalID: -42

            """);
        Assert.That(ImportedObjects.Of(Project.Open().Index.At("Assets/Sheet.png"))
            .Select(listed => $"{listed.Kind.Name} {listed.Name} {listed.Id}"),
            Are.These("Texture2D Sheet 2800000", "Sprite Old 21300000", "Sprite New -42"));
    }

    [Test]
    public void Names_are_ordered_by_their_numbers_and_in_any_case() => Assert.That(
        new[] { "wave 10", "Wave 2", "Wave", "wave 02b", "Alpha" }.Order(Comparer<string>.Create((a, b) => NaturalOrder.Compare(a, b))),
        Are.These("Alpha", "Wave", "Wave 2", "wave 02b", "wave 10"));

    [TearDown]
    public void Forget() => _session = null;

    private void Rebase() => _session.Rebase(Project.Open(), _session.Plans.Schema);

    private void Edit(string path, string cost)
    {
        _session ??= new EditSession(Project.Open(), new Tenon.Model.Schema.ProjectSchema());
        ((LeafNode)_session.Inspect(new ObjectAddress(path, 11400000)).Find("cost")).Type(cost);
    }
}
