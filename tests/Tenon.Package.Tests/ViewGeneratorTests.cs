using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;
using Tenon.Tests.Views;
using UnityEditor;

namespace Tenon.Tests.Package;

internal sealed class ViewGeneratorTests
{
    private static readonly UnityCompiler Unity = UnityCompiler.For();

    [Test]
    public void A_view_has_what_Unity_saves_and_nothing_else() => Assert.That(
        MembersOf("UnitSerializedView", """
            public class Plain { }
            public enum Wide : long { }
            [Serializable] public class Node { public List<Node> children; public Node next; public int[] marks; }
            [Serializable] public class Grow<T> { public Grow<List<T>> next; }
            [SerializedView] public class Unit : MonoBehaviour
            {
                public Node tree; public Grow<int> grow; public UnityEngine.Events.UnityEvent died; public Matrix4x4[] poses; public Color32 tint; public ulong big;
                public Quaternion a; public Gradient b; public Hash128 c; public BoundsInt d; public Vector2Int e; public AnimationCurve f; public RectInt g; public Rect h;
                public Bounds i; public Vector3Int j; public double k; public uint l; public sbyte m; public Vector4 n; public Vector2 o; public Color p;
                int noPrivate; public static int noStatic; public readonly int noReadOnly; [NonSerialized] public int noMarked; public int NoAuto { get; set; }
                public Plain noPlain; public Wide noWide; public int[][] noJagged; public Guid noGuid; public Dictionary<int, int> noTable; public IDisposable noInterface;
                [field: SerializeField] [NotInView] public int NoHidden { get; set; }
            }
            """),
        Is.EqualTo("Properties tree grow died poses tint big a b c d e f g h i j k l m n o p"));

    [TestCase("6000.3", "Properties")]
    [TestCase("6000.7", "Properties table")]
    public void A_dictionary_is_there_where_Unity_saves_it(string version, string expected) => Assert.That(
        MembersOf("UnitSerializedView", "[SerializedView] class Unit : MonoBehaviour { [SerializeField] Dictionary<int, int> table; }",
            UnityCompiler.For(version)), Is.EqualTo(expected));

    [Test]
    public void Members_may_be_keywords_or_named_like_generated_ones() => Assert.That(
        MembersOf("event.UnitSerializedView", """
            namespace @event
            {
                [Serializable] public struct Row { public int RowView, SerializedProperty, Count; }
                [SerializedView] public class Unit : MonoBehaviour
                {
                    public int @class, value, target, index, Properties, Properties_, SerializedObject, PropertySet, UnitSerializedView, Int32List, get_value;
                    public int[] numbers; public Row RowView;
                }
            }
            """),
        Does.Contain("class value target index Properties_ Properties__ SerializedObject_"));

    [Test]
    public void Types_that_the_view_cannot_name_give_way_to_those_it_can() => MembersOf("UnitSerializedView", """
        enum Kind : uint { } class Key : MonoBehaviour { } interface IPart { }
        [SerializedView] public class Unit : MonoBehaviour { [SerializeField] Kind kind; [SerializeField] Key[] keys; [SerializeReference] IPart part; }
        class Use { (uint, MonoBehaviour, object) Read(UnitSerializedView view) => (view.kind, view.keys[0], view.part); }
        """);

    [Test]
    public void Each_type_gets_its_view_and_a_bad_one_a_diagnostic()
    {
        var output = Unity.Generate(Unity.Game("""
            [SerializedView] class Unit : MonoBehaviour { [SerializedView, Serializable] struct Stats { } }
            namespace A { [SerializedView] class Unit : MonoBehaviour { } [SerializedView] class unit : MonoBehaviour { } }
            [SerializedView] class Box<T> : ScriptableObject { public T content; public List<T> more; }
            [SerializedView] class Plain { }
            [SerializedView] class Taken : MonoBehaviour { } class TakenSerializedView { }
            """), out var faults);
        Assert.That(faults.Where(fault => fault.Id != "CS0649")
            .Select(fault => $"{fault.Id} {fault.Location.SourceTree.GetText().ToString(fault.Location.SourceSpan)}"),
            Is.EquivalentTo(new[] { "TEN020 Plain", "TEN020 Taken" }));
        Assert.That("Unit Unit_Stats A.Unit A.unit Box".Split(' ').Select(name => output.GetTypeByMetadataName(name + "SerializedView")),
            Has.None.Null);
    }

    [Test]
    public void A_base_class_in_another_assembly_brings_its_private_fields_and_no_type_twice()
    {
        var library = Unity.Generate(Unity.Game("""
            [assembly: System.Runtime.CompilerServices.InternalsVisibleTo("Game1")]
            [SerializedView] public class Being<T> : MonoBehaviour { [SerializeField] byte age; [SerializeField] List<string> names; [field: SerializeField] int Rank { get; set; } }
            """), out _);
        using var image = new MemoryStream();
        Assert.That(library.Emit(image, options: new EmitOptions(metadataOnly: true, includePrivateMembers: false)).Success);
        var game = Unity.Game("""
            [SerializedView] public class Unit : Being<int> { public int health; void Edit(UnitSerializedView view) { view.age++; view.Rank++; view.names[0] = ""; } }
            """, MetadataReference.CreateFromImage(image.ToArray()));
        var output = Unity.Generate(game, out var faults);
        Assert.That(faults, Is.Empty);
        Assert.That(output.SyntaxTrees.Skip(1).Single().ToString(), Does.Contain("FindProperty(\"<Rank>k__BackingField\")"));
    }

    [Test]
    public void Nothing_is_generated_in_a_player_or_without_the_toolkit()
    {
        var player = UnityCompiler.For(isEditor: false);
        var plain = UnityCompiler.Create("Other",
            [CSharpSyntaxTree.ParseText("[SerializedView] class A { } class SerializedView : System.Attribute { }", Unity.Options)],
            Unity.Engine);
        Assert.That(player.Generate(player.Game("[SerializedView] class Unit : MonoBehaviour { }"), out _).SyntaxTrees.Count(),
            Is.EqualTo(1));
        Assert.That(Unity.Generate(plain, out _).SyntaxTrees.Count(), Is.EqualTo(1));
    }

    [Test]
    public void An_unrelated_edit_reuses_the_output_and_a_relevant_one_does_not()
    {
        var game = Unity.Game(
            "[Serializable] class Row { public int[] cells; } [SerializedView] class Unit : MonoBehaviour { public Row[] rows; int Run() => 1; }");
        var driver = Unity.Driver().RunGenerators(game);
        (IncrementalStepRunReason Reason, string Code) After(string text, string with)
        {
            var edited = CSharpSyntaxTree.ParseText(
                game.SyntaxTrees[0].ToString().Replace(text, with, StringComparison.Ordinal), Unity.Options);
            var result = driver.RunGenerators(game.ReplaceSyntaxTree(game.SyntaxTrees[0], edited))
                .GetRunResult().Results.Single(run => run.GeneratedSources.Length > 0);
            return (result.TrackedOutputSteps.Single().Value.Single().Outputs.Single().Reason,
                result.GeneratedSources[0].SourceText.ToString());
        }

        Assert.That(After("=> 1; }", "=> 2; int unsaved; } class Other { }").Reason, Is.EqualTo(IncrementalStepRunReason.Cached));
        Assert.That(After("cells", "slots").Reason, Is.Not.EqualTo(IncrementalStepRunReason.Cached));
        Assert.That(After("cells", "slots").Code, Does.Contain("\"slots\""));
    }

    [Test]
    public void A_view_allocates_what_the_calls_that_it_wraps_allocate()
    {
        var target = new SerializedObject(new ViewedAsset { history = [default, default] });
        var throughView = BytesOf(() =>
        {
            var view = new ViewedAssetSerializedView(target) { element = Element.Fire };
            view.health = view.health;
            foreach (var stats in view.history)
                stats.speed = 1;
        });
        var byHand = BytesOf(() =>
        {
            target.FindProperty("element").intValue = (int)Element.Fire;
            target.FindProperty("health").intValue = target.FindProperty("health").intValue;
            var history = target.FindProperty("history");
            for (var index = 0; index < history.arraySize; index++)
                history.GetArrayElementAtIndex(index).FindPropertyRelative("speed").floatValue = 1;
        });
        Assert.That(throughView, Is.EqualTo(byHand).And.Positive);
    }

    // The least of several runs, since the first ones fill the runtime's caches.
    private static long BytesOf(Action action) => Enumerable.Range(0, 10).Min(_ =>
    {
        var before = GC.GetAllocatedBytesForCurrentThread();
        action();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    });

    /// <summary>Asserts that the code compiles with its views, and returns one view's members after its target.</summary>
    private static string MembersOf(string view, string code, UnityCompiler unity = null)
    {
        unity ??= Unity;
        var output = unity.Generate(unity.Game("#pragma warning disable 169, 649\n" + code), out var faults);
        Assert.That(faults, Is.Empty);
        return string.Join(' ',
            output.GetTypeByMetadataName(view).GetMembers().Where(member => member is IPropertySymbol or IFieldSymbol)
                .Skip(1).Select(member => member.Name));
    }
}
