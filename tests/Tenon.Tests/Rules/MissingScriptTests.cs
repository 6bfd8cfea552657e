using Tenon.Model.Schema;
using static Tenon.Tests.Support.Yml;

namespace Tenon.Tests.Rules;

internal sealed class MissingScriptTests : ProjectTest
{
    [SetUp]
    public void PlaceADoor() => Project.Behaviour("Door").Scene(GameObject(20, "Gate", 10, isActive: false), Behaviour(30, 20, "Door"));

    [Test]
    public void A_script_that_exists_is_fine() => Project.Check().IsClean();

    [Test]
    public void A_deleted_script_is_an_error_even_on_an_inactive_object()
    {
        var found = Project.Delete("Assets/Door.cs").Check().Only("missing-script", "error", Guid("Assets/Door.cs"));
        Assert.That((found.File, found.Line, found.Object),
            Is.EqualTo(("Assets/Main.unity", Project.LineOf(found.File, "m_Script"), "Root/Gate")));
    }

    [Test]
    public void It_is_unverified_while_a_package_is_absent()
    {
        Project.Delete("Assets/Door.cs").WithAbsentPackage().Check().IsClean(unverified: 1);
        Assert.That(Project.Tenon("check").Out, Does.Contain("com.example.absent").And.Contain("Library/PackageCache"));
    }

    [Test]
    public void History_turns_that_into_a_warning_that_names_file_and_commit()
    {
        Project.WithAbsentPackage().Commit();
        Project.Delete("Assets/Door.cs").Check().Only("missing-script", "warning", "Assets/Door.cs", "since the last commit");
        var commit = Project.Commit();
        Project.Check().Only("missing-script", "warning", "Assets/Door.cs", commit);
    }

    [TestCase("com.example.doors")]
    [TestCase("com.example.doors.preview")]
    public void A_script_that_left_as_a_package_came_is_unverified(string firstName)
    {
        Project.Commit();
        Project.Delete("Assets/Door.cs").Packages($"\"{firstName}\": \"1.0.0\"").Commit();
        Project.Packages("\"com.example.doors\": \"2.0.0\"").Commit();
        Project.Check().IsClean(unverified: 1);
    }

    [Test]
    public void A_meta_file_that_is_left_behind_names_the_script()
    {
        File.Delete(Project.PathOf("Assets/Door.cs"));
        Project.Check().Only("missing-script", "error", "Assets/Door.cs", "only its .meta");
    }

    [TestCase("public enum Door { }", "declares no MonoBehaviour")]
    [TestCase("public class Door { }", "neither a MonoBehaviour nor")]
    [TestCase("public abstract class Door : MonoBehaviour { }", "abstract")]
    [TestCase("public class Doors : MonoBehaviour { } public class Lock : MonoBehaviour { }", "Did you mean 'Doors'?")]
    public void A_file_without_a_usable_class_is_an_error(string code, string words) =>
        Project.Script("Door", code).Check().Only("missing-script", "error", words);

    [TestCase("public class Gate : MonoBehaviour { }", 0)]
    [TestCase("namespace A.B { class Lock : MonoBehaviour { } class Door : MonoBehaviour { } }", 0)]
    [TestCase("public class Door : NetworkBehaviour { }", 0)]
    [TestCase("#if UNITY_IOS\npublic class Door : MonoBehaviour { }\n#endif", 1)]
    public void Other_files_are_no_fault(string code, int unverified) => Project.Script("Door", code).Check().IsClean(unverified);

    [Test]
    public void An_object_with_no_script_at_all_is_an_error() =>
        Project.Scene(Behaviour(30, 10, Null)).Check().Only("missing-script", "error", "no script");

    [TestCase("UnityEngine.UI.Text", 708705254)]
    [TestCase("UnityEngine.UI.Image", -765806418)]
    public void A_compiled_class_has_Unitys_id(string name, int id) => Assert.That(ScriptId.OfCompiledClass(name), Is.EqualTo(id));

    [Test]
    public void A_class_in_a_dll_is_found_by_its_id()
    {
        Project.Add("Assets/Lib.dll", Dlls.Compile("Lib", "namespace Lib { public class Lamp : UnityEngine.MonoBehaviour { } }"));
        Project.Scene(Behaviour(30, 10, Ref("Assets/Lib.dll", ScriptId.OfCompiledClass("Lib.Lamp")))).Check().IsClean();
        Project.Add("Assets/Lib.dll", Dlls.Compile("Lib", "namespace Lib { public class Light : UnityEngine.MonoBehaviour { } }"));
        Project.Check().Only("missing-script", "error", "Assets/Lib.dll");
    }

    [Test]
    public void An_old_editor_may_have_had_the_dll()
    {
        Project.Scene(Behaviour(30, 10, Ref("Timeline.dll", 337831424))).Check().Only("missing-script", "error");
        Project.Write("ProjectSettings/ProjectVersion.txt", "m_EditorVersion: 2018.4.1f1\n").Check().IsClean(unverified: 1);
    }

    [Test]
    public void A_broken_meta_hides_only_guids_of_its_own_kind_and_is_named_even_if_ignored()
    {
        Project.Write("ProjectSettings/Tenon.json", "{ \"check\": { \"ignore\": [\"Assets/Vendor\"] } }").Delete("Assets/Door.cs");
        Project.Add("Assets/Vendor/a.txt", "x").Write("Assets/Vendor/a.txt.meta", "").Check().Only("missing-script", "error");
        Project.Add("Assets/Vendor/A.cs", "").Write("Assets/Vendor/A.cs.meta", "").Check().IsClean(unverified: 1);
        Assert.That(Project.Tenon("check").Out, Does.Contain("Assets/Vendor/A.cs.meta"));
    }

    [Test]
    public void Without_a_manifest_any_package_may_be_absent()
    {
        Project.Delete("Assets/Door.cs", "Packages/manifest.json").Check().IsClean(unverified: 1);
        Assert.That(Project.Tenon("check").Out, Does.Contain("Packages/manifest.json is absent"));
    }

    [Test]
    public void History_finds_a_guid_that_was_replaced()
    {
        Project.WithAbsentPackage().Commit();
        var commit = Project.Replace("Assets/Door.cs.meta", Guid("Assets/Door.cs"), Guid("new")).Commit();
        Project.Check().Only("missing-script", "warning", "Assets/Door.cs", commit);
    }

    [TestCase("Assets/TextMesh Pro", 0)]
    [TestCase("Assets/Animation", 1)]
    [TestCase("Assets/Scripts/Timeline", 1)]
    public void Only_a_folder_that_is_named_like_a_package_may_have_become_it(string folder, int warnings)
    {
        Project.Packages("\"com.unity.textmeshpro\": \"1.0.0\"", "\"com.unity.2d.animation\": \"1.0.0\"",
            "\"com.unity.timeline\": \"1.0.0\"");
        Project.Add(folder + "/A.cs", "").Scene(Behaviour(30, 10, Ref(folder + "/A.cs"))).Commit();
        Project.Delete(folder + "/A.cs").Commit();
        Assert.That(Project.Check().Findings, Has.Length.EqualTo(warnings));
    }

    [Test]
    public void The_summary_says_when_history_is_not_to_be_had()
    {
        Project.Delete("Assets/Door.cs").WithAbsentPackage().Commit();
        Assert.That(Project.Tenon("check").Out, Does.Not.Contain("history"));
        Project.Write(".git/shallow", Processes.Require("git", Project.Root, "rev-parse", "HEAD"));
        Assert.That(Project.Tenon("check").Out, Does.Contain("Git history is shallow"));
    }
}
