using static Tenon.Tests.Support.Yml;

namespace Tenon.Tests.Rules;

/// <summary>What C# accepts, the command line must not report. Each case has a second value that it must.</summary>
internal sealed class ValidValueTests : ProjectTest
{
    [TestCase("public float a, b; [MaxValue(\"a + b\")] public float v;", "a: 0.1\nb: 0.7\nv: 0.8", "a: 0.1\nb: 0.7\nv: 0.80001")]
    [TestCase("[MaxValue(Math.PI)] public float v;", "v: 3.1415927", "v: 3.141593")]
    [TestCase("public int n; float Size => n; [MaxValue(\"Size / 2\")] public float v;", "n: 5\nv: 2.5", "n: 5\nv: 2.6")]
    [TestCase("float Half(float x) => x / 2; [MaxValue(\"Half(5)\")] public float v;", "v: 2.5", "v: 2.6")]
    [TestCase("bool Ok(string s) => false; bool Ok(int v) => v > 0; [ValidateInput(\"Ok(n)\")] public int n;", "n: 1", "n: 0")]
    [TestCase("public Vector3 a; [ValidateInput(\"a == b\")] public Vector3 b;",
        "a: {x: 1, y: 0, z: 0}\nb: {x: 1.000001, y: 0, z: 0}", "a: {x: 1, y: 0, z: 0}\nb: {x: 1.001, y: 0, z: 0}")]
    [TestCase("[Serializable] public class S { public int k; } public S a, b; [ValidateInput(\"a != b && n > 0\")] public int n;",
        "a:\n  k: 1\nb:\n  k: 1\nn: 1", "a:\n  k: 1\nb:\n  k: 1\nn: 0")]
    [TestCase("public bool on; [ParallelTable(\"T\")] public float[] a; [ParallelTable(\"T\"), ShowIf(\"on\")] public float[] b;",
        "on: 0\na:\n- 1\nb:\n- 2", "on: 0\na:\n- 1\nb: []")]
    public void Only_the_wrong_value_is_reported(string members, string right, string wrong)
    {
        Project.Script("Unit", $"using Tenon;\npublic class Unit : MonoBehaviour {{ {members} }}");
        Assert.That(Project.Scene(Behaviour(20, 10, "Unit", right)).Check().Findings, Is.Empty);
        Assert.That(Project.Scene(Behaviour(20, 10, "Unit", wrong)).Check().Findings, Has.Length.EqualTo(1));
    }
}
