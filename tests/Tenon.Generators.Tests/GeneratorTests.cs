using System;
using System.IO;
using System.Linq;
using System.Reflection;
using System.Runtime.Versioning;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using NUnit.Framework;
using Tenon.Generators.Serialization;

namespace Tenon.Tests.Generators;

public sealed class GeneratorTests
{
    [Test]
    public void The_generator_needs_only_what_the_oldest_supported_Unity_has()
    {
        var generators = typeof(SerializerGenerator).Assembly;
        var references = generators.GetReferencedAssemblies().ToDictionary(name => name.Name, name => name.Version);
        Assert.That(generators.GetCustomAttribute<TargetFrameworkAttribute>().FrameworkName, Is.EqualTo(".NETStandard,Version=v2.0"));
        var compiler = typeof(CSharpCompilation).Assembly;
        var provided = compiler.GetReferencedAssemblies().Select(name => name.Name).Append(compiler.GetName().Name).Append("netstandard");
        Assert.That(references.Keys, Is.SubsetOf(provided));
        Assert.That(references["Microsoft.CodeAnalysis"], Is.EqualTo(new Version(4, 3, 0, 0)));
        Assert.That(compiler.GetName().Version, Is.EqualTo(new Version(4, 3, 0, 0)));
    }

    [Test]
    public void The_package_and_its_tests_compile_in_that_compiler_with_one_file_for_each_marked_type()
    {
        static string[] Sources(string folder) =>
            [.. Directory.GetFiles(Path.Combine(Prerequisites.RepositoryRoot, "package", folder), "*.cs", SearchOption.AllDirectories)
                .Select(File.ReadAllText)];

        var core =
            Compiler.Create(Sources("Runtime/Core")).WithAssemblyName("Tenon.Core").WithReferences(Compiler.Framework).Generate(out _);
        var tests = Sources("Tests/Runtime/Serialization");
        Compiler.Create(tests)
            .WithAssemblyName("Tenon.Core.Tests")
            .WithReferences(
                [.. Compiler.Framework, core.ToMetadataReference(), MetadataReference.CreateFromFile(typeof(Assert).Assembly.Location)])
            .Generate(out var generated);
        Assert.That(generated, Has.Length.EqualTo(tests.Sum(source => source.Split("[TenonSerializable").Length - 1)));
        Assert.That(generated, Has.None.Contains("ModuleInitializer"));
    }

    [Test]
    public void Nothing_is_emitted_where_Tenon_is_not_referenced()
    {
        var compilation = Compiler.Create("class TenonSerializableAttribute : System.Attribute { } [TenonSerializable] class Own { }")
            .WithReferences(Compiler.Framework);
        compilation.Generate(out var generated);
        Assert.That(generated, Is.Empty);
        Assert.That(compilation.Findings(), Is.Empty);
    }

    [Test]
    public void Nothing_is_emitted_twice_across_references_and_InternalsVisibleTo()
    {
        var library = Compiler.Create(Compiler.Usings + """
            [assembly: System.Runtime.CompilerServices.InternalsVisibleTo("Friend")]
            [TenonSerializable] internal partial class Base { public (int, int) a; }
            """).Generate(out var first);
        var friend = Compiler.Create(
            Compiler.Usings + "[TenonSerializable] partial class Derived : Base { public Base other; public (int, int) b; }")
            .WithAssemblyName("Friend").AddReferences(MetadataReference.CreateFromImage(library.Image())).Generate(out var second);
        Assert.That((first.Length, second.Length), Is.EqualTo((1, 1)));
        Assert.That(friend.Assembly.GlobalNamespace.GetMembers().Select(member => member.Name), Is.EqualTo(new[] { "Derived" }));
    }

    [Test]
    public void Nested_global_and_same_named_types_each_get_code() => AssertSameData(8, """
        [TenonSerializable] public partial class Item { public int global = 1; }
        [TenonSerializable] public partial class item { public int lower = 2; }
        [TenonSerializable] public partial class Item<T> { public T generic; }
        namespace A { [TenonSerializable] public partial class Item { public int a = 3; } }
        namespace A.B { [TenonSerializable] public partial record Item(int B); }
        public static partial class Outer
        {
            public partial interface IMiddle<out T> { }
            public partial struct Middle<T> where T : class
            {
                public enum Kind { One }
                [TenonSerializable] internal partial struct Item { public T inner; public Kind[] kinds; }
            }
        }
        [TenonSerializable] public partial class Split { public int first = 4; }
        public partial class Split { public int Second { get; init; } = 5; }
        [TenonSerializable] public partial class 剣 { public string 名前 = "é"; }
        public class Root
        {
            public object all = null;
            public (Item, item, Item<int>, A.Item, A.B.Item, Split, 剣) top = (new(), new(), new() { generic = 6 }, new(), new(7), new(), new());
            [Serialize] Outer.Middle<string>.Item nested = new() { inner = "x", kinds = new Outer.Middle<string>.Kind[1] };
        }
        """);

    [Test]
    public void One_bad_type_gets_a_diagnostic_and_the_rest_are_generated()
    {
        var compilation = Compiler.Create(Compiler.Usings + """
            [TenonSerializable] class Closed { }
            [TenonSerializable] unsafe partial class Native { public int* address; }
            [TenonSerializable] partial class Good { public int value; }
            """);
        compilation.Generate(out var generated);
        Assert.That(compilation.Findings(), Is.EqualTo(new[] { "TEN001 Closed", "TEN002 address" }));
        Assert.That(generated.Single(), Does.Contain("partial class Good"));
    }

    [Test]
    public void Keywords_and_the_generators_own_names_can_be_members() => AssertSameData(3, """
        namespace @namespace.@class
        {
            [TenonSerializable] public partial struct @struct<@int> { public @int @this; public readonly int __target; }
            [TenonSerializable] public partial class @record { public class var { } public class Tenon { } public class System { } public int @value = 1; }
        }
        [TenonSerializable] public partial class Root
        {
            public int @class = 1, @event = 2, __source = 3, __members = 4, __formatter0 = 5, __name0 = 6, __output = 7, Create = 8, Write = 9;
            public string @string { get; set; } = "\"quoted\"";
            public @namespace.@class.@struct<long> @new = new() { @this = 10 };
            public @namespace.@class.@record @global = new();
        }
        """);

    [Test]
    public void Unusual_members_give_the_same_data_as_reflection() => AssertSameData(1, """
        public interface IHas { int Value { get; set; } }
        public struct Vector { public float x; [NonSerialized] public float cached; public List<(int, string name)?> inner; }
        public struct Mixed { public int open; [Serialize] int hidden; public Mixed(int value) => (open, hidden) = (value, value); }
        [TenonSerializable] public partial class Root : IHas
        {
            [Obsolete("", true)] public int forbidden = 1;
            [Obsolete] public int discouraged = 2;
            [Serialize] int IHas.Value { get; set; } = 3;
            public virtual int Virtual { get; protected set; } = 4;
            public dynamic anything = 5;
            public volatile int shared = 6;
            public Type type = typeof(int);
            public Vector vector = new() { x = 7, cached = 8, inner = new() { (9, "a"), null } };
            public Mixed mixed = new(10);
            public System.Numerics.Vector3 numerics = new(1, 2, 3);
            public (int a, int b, int c, int d, int e, int f, int g, int h) many = (1, 2, 3, 4, 5, 6, 7, 8);
            public event Action Changed;
        #nullable enable
            public List<string?>? annotated = new() { null };
        }
        """);

    [Test]
    public void An_unrelated_edit_reuses_the_output_and_a_relevant_one_does_not()
    {
        const string Source = Compiler.Usings + "[TenonSerializable] partial class Unit { public List<(int, int)> path; int Run() => 1; }";
        var compilation = Compiler.Create(Source);
        var driver = Compiler.Driver().RunGenerators(compilation);

        GeneratorRunResult After(string source) => driver
            .RunGenerators(compilation.ReplaceSyntaxTree(compilation.SyntaxTrees[0], CSharpSyntaxTree.ParseText(source, Compiler.CSharp9)))
            .GetRunResult().Results[0];
        static IncrementalStepRunReason Reason(GeneratorRunResult result) =>
            result.TrackedOutputSteps.Single().Value.Single().Outputs.Single().Reason;

        Assert.That(
            Reason(After("// moved\n" + Source.Replace("=> 1", "=> 2") + " class Other { }")), Is.EqualTo(IncrementalStepRunReason.Cached));
        var renamed = After(Source.Replace("path", "route"));
        Assert.That(Reason(renamed), Is.Not.EqualTo(IncrementalStepRunReason.Cached));
        Assert.That(renamed.GeneratedSources.Single().SourceText.ToString(), Does.Contain("\"route\""));
    }

    [Test]
    public void Code_that_is_still_being_typed_does_not_stop_the_generator()
    {
        var result = Compiler.Driver().RunGenerators(Compiler.Create(Compiler.Usings + """
            [TenonSerializable] partial class Twice { } [TenonSerializable] partial class Twice { }
            [TenonSerializable] partial class Typo { public List<Missing> items; public int
            """)).GetRunResult();
        Assert.That(result.Diagnostics, Is.Empty);
        Assert.That(result.GeneratedTrees.Single().ToString(), Does.Contain("partial class Twice"));
    }

    /// <summary>Builds the source with and without the generator, and has each build save, load and clone a new Root.</summary>
    private static void AssertSameData(int markedTypes, string source)
    {
        var compilation = Compiler.Create(Compiler.Usings + source + """

            public static class Run
            {
                public static string All()
                {
                    var json = Serializer.ToJson(Serializer.FromJson<Root>(Serializer.ToJson(Serializer.Clone(new Root()))));
                    return json + Convert.ToBase64String(Serializer.ToBytes(Serializer.FromBytes<Root>(Serializer.ToBytes(new Root()))));
                }
            }
            """);
        static object Run(Compilation build) => build.Load().GetType("Run").GetMethod("All").Invoke(null, null);

        var generated = compilation.Generate(out var files);
        Assert.That(compilation.Findings(), Is.Empty);
        Assert.That(files, Has.Length.EqualTo(markedTypes));
        Assert.That(Run(generated), Is.EqualTo(Run(compilation.WithAssemblyName(compilation.AssemblyName + "Plain"))));
    }
}
