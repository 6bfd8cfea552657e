using System.Linq;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using NUnit.Framework;

namespace Tenon.Tests.Generators;

internal sealed class ObservableTests
{
    [TestCase("public partial class A { [Observable] int health, _mana, m_Speed; }", "Health Mana Speed")]
    [TestCase("public partial class A { [Observable(Name = \"class\")] int @event; [Observable] int value, previous; }",
        "class Value Previous")]
    [TestCase("public partial class A<T> { [Observable] List<(T, int[])> größe; }", "Größe")]
    [TestCase("public partial class A { [Observable] int a1; } partial class A { [Observable] int? a2; }", "A1 A2")]
    [TestCase("namespace N.@if { public partial struct O { partial class A { [Observable] E e1; } enum E { X } } }", "E1")]
    [TestCase("[TenonSerializable] public partial class A : MonoBehaviour { [Observable, Serialize] decimal gold; }", "Gold")]
    [TestCase("public partial class A { [Observable] B b1; [Observable] C[] c1; class C { } } class B { }", "B1:Internal C1:Private")]
    [TestCase("partial class A : B { [Observable] int hp; } class B { int Hp { get; } }", "Hp")]
    public void Each_field_gets_a_property_that_compiles(string source, string expected)
    {
        var compilation = Compiler.InUnity(source);
        var type = compilation.Generate(out _).GetSymbolsWithName("A").OfType<INamedTypeSymbol>().Single();
        Assert.That(string.Join(" ", type.GetMembers().OfType<IPropertySymbol>().Select(property =>
            property.Name + (property.DeclaredAccessibility == Accessibility.Public ? "" : $":{property.DeclaredAccessibility}"))),
            Is.EqualTo(expected));
        Assert.That(compilation.Findings(), Is.Empty);
    }

    [TestCase("class A { [Observable] int bad; }", "TEN050 bad")]
    [TestCase("class O { partial class A { [Observable] int bad; } }", "TEN050 bad")]
    [TestCase("partial struct A { [Observable] int bad; }", "TEN050 bad")]
    [TestCase("partial class A { [Observable] static int bad; [Observable] int good; int Use => Good; }", "TEN050 bad")]
    [TestCase("partial class A { [Observable] readonly int bad; }", "TEN050 bad")]
    [TestCase("partial class A { [field: Observable] int Bad { get; set; } [Observable] int good; int Use => Good; }", "TEN050 Bad")]
    [TestCase("unsafe partial class A { [Observable] int* bad; }", "TEN050 bad")]
    [TestCase("partial class A { [Observable] int Bad; }", "TEN051 Bad")]
    [TestCase("partial class A { [Observable] int a; }", "TEN051 a")]
    [TestCase("partial class A { [Observable] int _1; }", "TEN051 _1")]
    [TestCase("partial class A { [Observable] int toString; }", "TEN051 toString")]
    [TestCase("partial class A { [Observable(Name = \"X { } //\")] int bad; }", "TEN051 bad")]
    [TestCase("partial class A { [Observable] int bad; void BadChanged() { } }", "TEN051 bad")]
    [TestCase("partial class A { [Observable] int hp, _hp; int Use => Hp; }", "TEN051 _hp")]
    [TestCase("partial class A { [Observable] int hp; } partial class B : A { [Observable] int _hp; }", "TEN051 _hp")]
    [TestCase("partial class A { [Observable] int hp; void F() { hp++; } }", "TEN052 hp")]
    [TestCase("partial class A { [Observable] int hp; void F(A a) { (a.hp, _) = (1, 2); } }", "TEN052 hp")]
    [TestCase("partial class A<T> { [Observable] int hp; void F(A<int> a) => int.TryParse(\"\", out a.hp); }", "TEN052 hp")]
    [TestCase("partial class A { [Observable] Vector3 at; void F() => at.x = 1; }", "TEN052 at")]
    public void A_mistake_is_reported_once_and_the_other_fields_are_served(string source, string finding) =>
        Assert.That(Compiler.InUnity(source).Findings(), Is.EqualTo(new[] { finding }));

    [Test]
    public void Reading_and_loading_are_not_reported() => Assert.That(Compiler.InUnity("""
        partial class A : ISerializationCallbackReceiver
        {
            [Observable] int hp = 1; [Observable] int[] rows; int other;
            A() { hp = 2; }
            void OnValidate() => hp = 3;
            void ISerializationCallbackReceiver.OnAfterDeserialize() => hp = 4;
            public void OnBeforeSerialize() { }
            A F() { other = hp; (other, _) = (hp, 1); rows[hp] = 1; return new A { hp = 5 }; }
        }
        """).Findings(), Is.Empty);

    [Test]
    public void Only_an_edit_to_its_fields_makes_the_output_anew()
    {
        const string Source = "partial class A { [Observable] int hp; void F() { } }";
        var compilation = Compiler.Create(Compiler.Usings + Source);
        var driver = Compiler.Driver().RunGenerators(compilation);
        IncrementalStepRunReason After(string edited) => driver.RunGenerators(compilation.ReplaceSyntaxTree(compilation.SyntaxTrees[0],
                CSharpSyntaxTree.ParseText(Compiler.Usings + edited, Compiler.CSharp9)))
            .GetRunResult().Results.Single(result => result.TrackedSteps.ContainsKey("Observable")).TrackedSteps["Observable"]
            .Single().Outputs.Single().Reason;

        Assert.That(After(Source.Replace("F()", "G()")), Is.AnyOf(IncrementalStepRunReason.Cached, IncrementalStepRunReason.Unchanged));
        Assert.That(After(Source.Replace("int", "long")), Is.AnyOf(IncrementalStepRunReason.Modified, IncrementalStepRunReason.New));
    }
}
