using Tenon.Model.Schema;
using static Tenon.Tests.Support.Yml;

namespace Tenon.Tests.Code;

internal sealed class SchemaTests : ProjectTest
{
    private const string Fields = """
        using System; using System.Collections.Generic; using UnityEngine;
        public enum Small : byte { A }
        public enum Wide : long { A }
        public interface IPart { }
        [Serializable] public class Marked<T> { public T value; }
        public class Unmarked : Marked<int> { }
        public class Base<T> : MonoBehaviour { [SerializeField] T inherited; public List<T[]> noNested; }
        [UnityEngine.Scripting.APIUpdating.MovedFrom(false, "Old", null, "Before")]
        public unsafe class Sample : Base<string>
        {
            public int plain;
            [SerializeField, UnityEngine.Serialization.FormerlySerializedAs("was")] private string attributed;
            [field: SerializeField] public float Auto { get; set; }
            public Small small;
            public List<Marked<int>> list;
            public GameObject[] objects;
            [SerializeReference] IPart managed;
            int noPrivate;
            public float NoAuto { get; set; }
            public static int noStatic;
            public const int NoConst = 1;
            public readonly int noReadOnly;
            [NonSerialized] public int noMarked;
            public Wide noWide;
            public IPart noInterface;
            public Unmarked noUnmarked;
            public int[][] noJagged;
            public int[,] noGrid;
            public Guid noGuid;
            public int? noNullable;
            [SerializeField] Dictionary<string, int> table;
            void Move(ref int steps, List<string> names) { }
        }
        """;

    [Test]
    public void Unitys_rules_decide_which_fields_are_saved([Values] bool isDll)
    {
        var schema = (isDll ? Project.Add("Assets/Lib.dll", Dlls.Compile("Lib", Fields)) : Project.Add("Assets/Sample.cs", Fields))
            .Schema();
        var assembly = isDll ? "Lib" : "Assembly-CSharp";
        string[] saved = ["inherited", "plain", "attributed", "<Auto>k__BackingField", "small", "list", "objects", "managed"];
        SavedLayout LayoutIn(string version) =>
            new(schema, new SerializationRules(schema, UnityVersion.Parse(version)), schema.Find(assembly, "Sample").AsRef());

        Assert.That(LayoutIn("2022.3.1f1").Saved.Select(field => field.Declaration.Name), Is.EqualTo(saved));
        Assert.That(LayoutIn("6000.6.0f1").Saved.Select(field => field.Declaration.Name), Is.EqualTo(saved.Append("table")));
        Assert.That(LayoutIn("2022.3.1f1")["was"].Declaration.Name, Is.EqualTo("attributed"));
        Assert.That(LayoutIn("2022.3.1f1")["inherited"].Type.ToString(), Is.EqualTo("string"));
        Assert.That(schema.FindMoved(assembly, "Old.Before").FullName, Is.EqualTo("Sample"));
        Assert.That(schema.Find(assembly, "Sample").Methods.Select(method => method.ToString()),
            Does.Contain("Move(Int32&, List<string>)").And.Contain("set_Auto(float)"));
    }

    [TestCase("UNITY_EDITOR && UNITY_2022 && UNITY_2022_3_20 && UNITY_2021_2_OR_NEWER && UNITY_5_3_OR_NEWER", true)]
    [TestCase("UNITY_2023_1_OR_NEWER || UNITY_6000_0_OR_NEWER || UNITY_ANDROID", false)]
    [TestCase("FROM_PLAYER && FROM_RSP && FROM_TENON && FROM_VERSION", true)]
    [TestCase("OF_OTHER_PLATFORM || OF_LATER_VERSION", false)]
    public void Scripts_are_read_with_the_editors_symbols(string condition, bool isCompiled)
    {
        Project.Setting("ProjectSettings", "scriptingDefineSymbols:\n  Android: OF_OTHER_PLATFORM\n  Standalone: A;FROM_PLAYER")
            .Add("Assets/csc.rsp", "-nowarn:1 -define:B;FROM_RSP")
            .Write("ProjectSettings/Tenon.json", "{ \"defines\": [\"FROM_TENON\"] }")
            .WithAbsentPackage()
            .Add("Assets/A.asmdef", """
                { "name": "A", "versionDefines": [
                  { "name": "com.example.absent", "expression": "[1.0,2.0)", "define": "FROM_VERSION" },
                  { "name": "com.example.absent", "expression": "1.1", "define": "OF_LATER_VERSION" } ] }
                """)
            .Add("Assets/A.cs", $"#if {condition}\nclass A {{ }}\n#endif");
        Assert.That(Project.Schema().Find("A", "A") != null, Is.EqualTo(isCompiled));
    }

    [Test]
    public void Newer_CSharp_is_no_fault() =>
        Assert.That(Project.Add("Assets/A.cs", "namespace N;\nclass A(int b) { int[] c = [1]; }").Schema().Find("Assembly-CSharp", "N.A"),
            Is.Not.Null);

    [Test]
    public void Library_gives_base_classes_whose_scripts_are_absent()
    {
        Project.WithAbsentPackage().Script("Door", "public class Door : Networked { public UnityEvent opened; }");
        Project.Scene(Behaviour(30, 10, "Door", Event("opened", Call(30, "Spwan")))).Check().IsClean(unverified: 1);
        Project.Write("Library/ScriptAssemblies/Net.dll",
            Dlls.Compile("Net", "public class Networked : UnityEngine.MonoBehaviour { void Spawn() { } }"));
        Project.Check().Only("missing-method", "error", "Did you mean 'Spawn'?");
    }

    [Test]
    public void Library_gives_what_generators_added()
    {
        Project.Add("Assets/Gen.dll", "x").Write("Assets/Gen.dll.meta", $"guid: {Guid("gen")}\nlabels:\n- RoslynAnalyzer\n");
        Project.Script("Door", "public partial class Door : MonoBehaviour { public UnityEvent opened; }");
        Project.Scene(Behaviour(30, 10, "Door", Event("opened", Call(30, "Generated"), Call(30, "Gone")))).Check().IsClean(unverified: 2);
        Project.Write("Library/ScriptAssemblies/Assembly-CSharp.dll",
            Dlls.Compile("Assembly-CSharp", "public class Door : UnityEngine.MonoBehaviour { void Generated() { } }"));
        File.SetLastWriteTimeUtc(Project.PathOf("Library/ScriptAssemblies/Assembly-CSharp.dll"), DateTime.UtcNow.AddMinutes(1));
        Project.Check().Only("missing-method", "error", "Door.Gone");
        Directory.SetLastWriteTimeUtc(Project.PathOf("Assets"), DateTime.UtcNow.AddMinutes(2));
        Project.Check().IsClean(unverified: 2);
    }

    [Test]
    public void Library_leads_to_the_engines_own_dlls()
    {
        Project.Script("Door", "public class Door : MonoBehaviour { public UnityEvent opened; }");
        Project.Scene(Behaviour(30, 10, "Door", Event("opened", Call(11, "DetachChildren"), Call(11, "Explode"))))
            .Check().IsClean(unverified: 2);
        var core = Dlls.Compile("UnityEngine.CoreModule", """
            namespace UnityEngine { public class Object { } public class MonoBehaviour : Object { } public class Transform : Object { public void DetachChildren() { } } }
            namespace UnityEngine.Events { public class UnityEvent { } }
            """, Dlls.Compile("Empty", ""));
        Project.Write("../Editor/UnityEngine.CoreModule.dll", core)
            .Write("Library/Bee/artifacts/1900b0aE.dag/Assembly-CSharp.rsp",
                $"-r:\"{Project.PathOf("../Editor/UnityEngine.CoreModule.dll")}\"\n");
        Project.Check().Only("missing-method", "error", "Transform.Explode");
    }

    [TestCase("version https://git-lfs.github.com/spec/v1\n")]
    [TestCase("MZ and no more")]
    public void A_dll_that_cannot_be_read_leaves_its_classes_unverified(string content) =>
        Project.Add("Assets/Lib.dll", content).Scene(Behaviour(30, 10, Ref("Assets/Lib.dll", 5))).Check().IsClean(unverified: 2);

    [Test]
    public void A_dll_that_a_renamed_assembly_left_in_Library_hides_nothing() => Project
        .Script("Door", "public class Door : MonoBehaviour { } [Serializable] class Burn { }")
        .Write("Library/ScriptAssemblies/Systems.Old.dll", Dlls.Compile("Systems.Old", "class Burn { }"))
        .Scene(Behaviour(30, 10, "Door", Registry("Burn, , Systems.Old"))).Check().Only("missing-type", "error");
}
