using static Tenon.Tests.Support.Yml;

namespace Tenon.Tests.Rules;

internal sealed class NameTests : ProjectTest
{
    [SetUp]
    public void AddNames() => Project
        .Scene(Behaviour(30, 10, "Hero"))
        .Objects("Assets/Levels/Draft.unity", GameObject(1, "A"))
        .Setting("EditorBuildSettings", $"m_Scenes:\n- enabled: 1\n  path: Assets/Main.unity\n  guid: {Guid("Assets/Main.unity")}")
        .Objects("Assets/Hero.controller",
            "--- !u!91 &9100000\nAnimatorController:\n  m_AnimatorParameters:\n  - m_Name: Speed\n    m_Type: 1\n")
        .Script("Names", """
            static class Names { public const string Foe = "Enmy"; public static readonly int Sped = Animator.StringToHash("Sped"); }
            class Own { public string tag; public bool CompareTag(string name) => true; public void SetFloat(string name, float value) { } }
            """);

    [TestCase("CompareTag(\"Enmy\");", "unknown-tag", "Enemy")]
    [TestCase("other.CompareTag(Names.Foe);", "unknown-tag", "Enemy")]
    [TestCase("other?.transform.CompareTag(\"En\" + \"my\");", "unknown-tag", "Enemy")]
    [TestCase("absent[0].gameObject.CompareTag(\"player\");", "unknown-tag", "Player")]
    [TestCase("GameObject.FindWithTag(tag: \"Enmy\");", "unknown-tag", "Enemy")]
    [TestCase("if (other.gameObject.tag == \"Enmy\") { }", "unknown-tag", "Enemy")]
    [TestCase("if (other?.tag != \"Enmy\") { }", "unknown-tag", "Enemy")]
    [TestCase("tag = \"Enmy\";", "unknown-tag", "Enemy")]
    [TestCase("switch (other.tag) { case \"Enemy\": case \"Enmy\": break; }", "unknown-tag", "Enemy")]
    [TestCase("LayerMask.NameToLayer(\"Grund\");", "unknown-layer", "Ground")]
    [TestCase("gameObject.layer = LayerMask.NameToLayer(\"Grund\"); } void B(int layer) { if (layer < 0) { }", "unknown-layer", "Ground")]
    [TestCase("LayerMask.GetMask(\"Default\", \"Grund\");", "unknown-layer", "Ground")]
    [TestCase("LayerMask.GetMask(new[] { \"Grund\" });", "unknown-layer", "Ground")]
    [TestCase("Input.GetAxisRaw(\"Horizontl\");", "unknown-input-axis", "Horizontal")]
    [TestCase("UnityEngine.Input.GetButtonDown(\"jump\");", "unknown-input-axis", "Jump")]
    [TestCase("SceneManager.LoadScene(\"Mian\");", "unknown-scene", "Main")]
    [TestCase("SceneManager.LoadSceneAsync(\"Mian\", LoadSceneMode.Additive);", "unknown-scene", "Main")]
    [TestCase("animator.SetFloat(\"Sped\", 1, 0.1f, Time.deltaTime);", "unknown-animator-parameter", "Speed")]
    [TestCase("GetComponent<Animator>().SetTrigger(\"speed\");", "unknown-animator-parameter", "Speed")]
    [TestCase("animator.GetFloat(Names.Sped);", "unknown-animator-parameter", "Speed")]
    public void A_wrong_name_is_an_error_with_the_nearest_one(string code, string rule, string nearest)
    {
        var found = Use(code).Only(rule, "error", $"Did you mean '{nearest}'?");
        Assert.That((found.File, found.Line, found.Object), Is.EqualTo(("Assets/Hero.cs", 5, "Hero")));
    }

    [TestCase("CompareTag(\"Enemy\"); CompareTag(\"MainCamera\"); LayerMask.GetMask(\"Ground\"); Input.GetButton(\"Jump\"); animator.SetFloat(\"Speed\", 1);")]
    [TestCase("SceneManager.LoadScene(\"main\"); SceneManager.LoadScene(\"Assets/Main.unity\"); SceneManager.LoadScene(0);")]
    [TestCase("CompareTag(\"Team\" + name); Input.GetAxis($\"P{name}\");")]
    [TestCase("var own = new Own(); own.CompareTag(\"x\"); own.SetFloat(\"x\", 1); if (own.tag == \"x\") { }")]
    [TestCase("material.SetFloat(\"_Cutoff\", 1); PlayerPrefs.SetFloat(\"volume\", 1); player.GetAxis(\"Move\"); RenderingLayerMask.GetMask(\"x\");")]
    [TestCase("var tag = name; if (tag == \"x\") { } // CompareTag(\"x\")")]
    [TestCase("if (LayerMask.NameToLayer(\"x\") == -1) { } var layer = LayerMask.NameToLayer(\"y\"); if (layer < 0) { }")]
    [TestCase("if (-1 == LayerMask.NameToLayer(\"x\") || LayerMask.NameToLayer(\"y\") is -1) { }")]
    [TestCase("int layer; if ((layer = LayerMask.NameToLayer(\"x\")) != -1) { }")]
    [TestCase("if (Application.CanStreamedLevelBeLoaded(\"Extra\")) SceneManager.LoadScene(\"Extra\");")]
    [TestCase("try { Input.GetAxis(\"x\"); } catch { }")]
    [TestCase("\n#if UNITY_IOS\nCompareTag(\"x\");\n#endif\n")]
    public void Right_names_and_what_only_looks_like_a_look_up_are_fine(string code) => Use(code).IsClean();

    [Test]
    public void A_projects_own_class_hides_Unitys()
    {
        Project.Script("Input", "static class Input { public static float GetAxis(string name) => 0; }");
        Use("Input.GetAxis(\"x\");").IsClean();
    }

    [Test]
    public void A_receiver_that_is_not_on_disk_proves_nothing()
    {
        Use("absent.CompareTag(\"Enmy\");").Only("unknown-tag", "warning");
        Use("absent.animator.SetBool(\"x\", true);").IsClean(unverified: 1);
    }

    [Test]
    public void A_scene_outside_the_build_is_a_warning_unless_a_profile_or_bundle_may_have_it()
    {
        Use("SceneManager.LoadScene(\"Levels/Draft\");").Only("unknown-scene", "warning", "Assets/Levels/Draft.unity");
        Use("AssetBundle.LoadFromFile(name); SceneManager.LoadScene(\"Extra\");").IsClean(unverified: 1);
        Project.Objects("Assets/Demo.asset",
            Behaviour(1, 0, "{fileID: 15003, guid: 0000000000000000e000000000000000, type: 0}",
                "m_Scenes:\n- m_enabled: 1\n  m_path: Assets/Levels/Draft.unity"));
        Use("SceneManager.LoadScene(\"Draft\");").IsClean();
    }

    [Test]
    public void One_absent_controller_makes_parameters_unverified()
    {
        Project.WithAbsentPackage().Objects("Assets/Foe.prefab", $"--- !u!95 &5\nAnimator:\n  m_Controller: {Ref("absent", 9100000)}\n");
        Use("animator.SetBool(\"Flying\", true);").IsClean(unverified: 2);
    }

    [Test]
    public void A_script_that_nothing_uses_gets_a_warning_for_a_parameter()
    {
        Project.Scene();
        Use("animator.SetBool(\"Flying\", true);").Only("unknown-animator-parameter", "warning");
    }

    [Test]
    public void Binary_settings_make_names_unverified()
    {
        Project.Write("ProjectSettings/TagManager.asset", new byte[64]);
        Use("CompareTag(\"Enmy\"); LayerMask.GetMask(\"x\");").IsClean(unverified: 3);
    }

    [Test]
    public void A_base_class_that_is_not_on_disk_may_hide_Unitys_class() =>
        Project.Script("Hero", "class Hero : Pawn { void A() => Input.GetButton(\"Dash\"); }")
            .Check().Only("unknown-input-axis", "warning");

    [TestCase("PHOTON", 0)]
    [TestCase("PHOTON || !UNITY_IOS", 1)]
    public void An_assembly_is_checked_only_if_its_constraints_hold(string constraint, int findings)
    {
        Project.Add("Assets/Game.asmdef", $"{{ \"name\": \"Game\", \"defineConstraints\": [\"{constraint}\"] }}");
        Assert.That(Use("CompareTag(\"x\");").Findings, Has.Length.EqualTo(findings));
    }

    private Report Use(string code) =>
        Project.Behaviour("Hero", $"Animator animator; Material material; void Run(Collider other) {{\n{code}\n}}").Check();
}
