using static Tenon.Tests.Support.Yml;

namespace Tenon.Tests.Rules;

internal sealed class MissingAssetTests : ProjectTest
{
    private const string Prefab = "Assets/Door.prefab";
    private static readonly string Gone = Ref("Assets/Gone.wav", 8300000);

    [SetUp]
    public void AddADoor() => Project.Behaviour("Door", "public AudioClip[] sounds; public GameObject key;")
        .Objects(Prefab, GameObject(1, "Door"), Behaviour(3, 1, "Door", $"sounds:\n- {Null}\nkey: {Null}"));

    [Test]
    public void A_deleted_asset_is_an_error_that_names_the_field()
    {
        Project.Add("Assets/Gone.wav", "RIFF").Scene(Behaviour(30, 10, "Door", $"sounds:\n- {Null}\n- {Gone}")).Check().IsClean();
        var found = Project.Delete("Assets/Gone.wav").Check().Only("missing-asset", "error", "Door.sounds[1]", Guid("Assets/Gone.wav"));
        Assert.That((found.Line, found.Object), Is.EqualTo((Project.LineOf(found.File, "8300000"), "Root")));
    }

    [Test]
    public void A_deleted_prefab_is_one_error_however_much_is_overridden()
    {
        Project.Scene(Instance(50, Prefab, 10, "", (1, "m_Name", "Front"), (3, "key", Ref(10))),
            Stub(51, 50, Prefab, 3), Behaviour(30, 10, "Door", $"key: {Ref(51)}"));
        Project.Check().IsClean();
        Assert.That(Project.Delete(Prefab).Check().Only("missing-asset", "error", "lost its source").Object, Is.EqualTo("Root/Front"));
    }

    [Test]
    public void Built_in_assets_are_not_missing([Values("d", "e", "f")] string digit) =>
        Project.Scene(Behaviour(30, 10, "Door", $"key: {{fileID: 10303, guid: 0000000000000000{digit}000000000000000, type: 0}}"))
            .Check().IsClean();

    [Test]
    public void An_override_is_checked() =>
        Project.Scene(Instance(50, Prefab, (3, "sounds.Array.data[0]", Gone))).Check().Only("missing-asset", "error", "Door.sounds[0]");

    [TestCase(3, "sounds.Array.data[1]")]
    [TestCase(99, "key")]
    public void An_override_that_has_no_effect_is_not(long target, string path) =>
        Project.Scene(Instance(50, Prefab, (target, path, Gone))).Check().IsClean();

    [Test]
    public void A_field_that_is_no_longer_read_is_only_stale() =>
        Project.Scene(Behaviour(30, 10, "Door", $"music: {Gone}")).Check().Only("stale-field", "info");

    [Test]
    public void An_object_that_the_file_lacks_is_an_error() =>
        Project.Scene(Behaviour(30, 10, "Door", $"key: {Ref(77)}")).Check().Only("missing-asset", "error", "object 77");

    [Test]
    public void An_object_that_a_prefab_lacks_is_a_warning() =>
        Project.Scene(Behaviour(30, 10, "Door", $"key: {Ref(Prefab, 77)}")).Check().Only("missing-asset", "warning", Prefab);

    [Test]
    public void An_object_of_a_variant_is_found_by_its_combined_id()
    {
        Project.Objects(Prefab, GameObject(-674663276945163795, "Door"))
            .Objects("Assets/Variant.prefab", Instance(5153647769164318901, Prefab));
        Project.Scene(Behaviour(30, 10, "Door", $"key: {Ref("Assets/Variant.prefab", 3541643525863551320)}")).Check().IsClean();
    }

    [Test]
    public void A_component_without_its_object_is_one_warning() =>
        Project.Scene(Behaviour(30, 77, "Door", $"key: {Ref(78)}")).Check().Only("missing-asset", "warning", "belongs to object 77");

    [Test]
    public void A_reference_in_a_meta_file_is_checked() => Project.Add("Assets/Hero.fbx", "x")
        .Write("Assets/Hero.fbx.meta", $"guid: {Guid("hero")}\nModelImporter:\n  externalObjects:\n  - second: {Gone}\n")
        .Check().Only("missing-asset", "error", "externalObjects");

    [Test]
    public void Only_an_enabled_build_scene_must_exist()
    {
        Project.Scene().Setting("EditorBuildSettings", $"m_Scenes:\n- enabled: 0\n  path: Assets/Mian.unity\n  guid: {Guid("x")}")
            .Check().IsClean();
        Project.Replace("ProjectSettings/EditorBuildSettings.asset", "enabled: 0", "enabled: 1")
            .Check().Only("missing-asset", "error", "Did you mean 'Assets/Main.unity'?");
    }

    [Test]
    public void An_instance_whose_parent_is_gone_is_an_error() =>
        Project.Scene(Instance(50, Prefab, 76, "")).Check().Only("missing-asset", "error", "hangs under object 77");
}
