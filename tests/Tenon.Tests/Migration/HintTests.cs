using static Tenon.Tests.Support.Yml;

namespace Tenon.Tests.Migration;

/// <summary>The command in a finding's message must be one that cures the finding.</summary>
internal sealed class HintTests : MigrationTest
{
    [Test]
    public void Missing_type()
    {
        Project.Behaviour("Host").Script("Fx", "namespace Game { class Outer { class Burning { } } }")
            .Scene(Behaviour(12, 10, "Host", Registry("Outer/Burn, Game")));
        IsCuredBy("tenon rename type Game.Outer.Burn Game.Outer.Burning");
    }

    [TestCase("public float openSpeed, height, width;", "tenon rename field Door.speed openSpeed")]
    [TestCase("public float rate, height;", "tenon rename field Door.speed rate")]
    [TestCase("public float height; [field: SerializeField] float Speed { get; set; }", "tenon rename field Door.speed Speed")]
    [TestCase("public float height; [field: SerializeField] float speed { get; set; }",
        "tenon rename field Door.speed \"<speed>k__BackingField\"")]
    public void Stale_field(string members, string command)
    {
        Project.Behaviour("Door", members).Scene(Behaviour(12, 10, "Door", "speed: 1\nheight: 2"));
        IsCuredBy(command);
    }

    [TestCase("public void OpenUp() { }", "Open", 1, "tenon rename method Door.Open OpenUp")]
    [TestCase("public bool IsOpen { get; set; }", "set_Open", 6, "tenon rename method Door.Open IsOpen")]
    public void Missing_method(string members, string stored, int mode, string command)
    {
        Project.Behaviour("Door", members + " public UnityEvent done;")
            .Scene(Behaviour(12, 10, "Door", Event("done", Call(12, stored, mode))));
        IsCuredBy(command);
    }

    [Test]
    public void Missing_receiver_of_an_animation_event()
    {
        Project.Behaviour("Hero", "void Footstep() { }")
            .Objects("Assets/Run.anim", "--- !u!74 &7400000\nAnimationClip:\n  m_Events:\n  - functionName: Step\n");
        IsCuredBy("tenon rename method Hero.Step Footstep");
    }

    [Test]
    public void Unknown_tag()
    {
        Project.Behaviour("Hero", "bool Is() => CompareTag(\"Enemies\");");
        IsCuredBy("tenon rename tag Enemy Enemies");
    }

    [Test]
    public void Unknown_animator_parameter()
    {
        Project.Behaviour("Hero", "void Go(Animator a) => a.SetFloat(\"RunSpeed\", 1);")
            .Objects("Assets/Run.anim", Clip()).Objects("Assets/Hero.controller", RenameNameTests.Controller("Speed", "Assets/Run.anim"));
        IsCuredBy("tenon rename parameter Speed RunSpeed");
    }

    [Test]
    public void No_command_is_given_where_the_near_name_is_in_use_or_does_not_fit()
    {
        Project.Behaviour("Door", "public float speeds; public UnityEvent done; public void OpenUp(int force) { }"
                + " bool Is() => CompareTag(\"Enemi\") || CompareTag(\"Enemy\");")
            .Scene(Behaviour(12, 10, "Door", "speed: 1\nspeeds: 2\n" + Event("done", Call(12, "Open"))));
        Assert.That(Project.Check().Findings.Select(found => found.Message),
            Has.Exactly(3).Items.And.All.Contains("Did you mean").And.None.Contains("tenon rename"));
    }

    [TestCase("public float height, rate;", TestName = "No_command_is_given_for_a_new_field_in_another_place")]
    [TestCase("public List<Door> speeds; public float height;", TestName = "No_command_is_given_for_a_field_that_cannot_hold_the_value")]
    public void No_command(string members)
    {
        Project.Behaviour("Door", members).Scene(Behaviour(12, 10, "Door", "speed: 1\nheight: 2"));
        Assert.That(Project.Check().Only("stale-field", "info").Message, Does.Not.Contain("tenon rename"));
    }

    private void IsCuredBy(string command)
    {
        Assert.That(Project.Check().Findings.Single().Message, Does.EndWith("run: " + command));
        Succeeds([.. command.Split(' ').Skip(1).Select(word => word.Trim('"'))]);
        Assert.That(Project.Check().Findings, Is.Empty);
    }
}
