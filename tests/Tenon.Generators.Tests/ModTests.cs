using System;
using NUnit.Framework;

namespace Tenon.Tests.Generators;

/// <summary>Assemblies that are loaded while the game runs.</summary>
public sealed class ModTests
{
    public interface ISpell;

    [Test]
    public void A_mods_marked_types_load_once_it_is_loaded_and_the_others_once_they_are_registered()
    {
        const string Marked = """{"$type":"mod:frost"}""", Plain = """{"$type":"Mod.Spark"}""";
        Assert.Throws<TenonException>(() => Serializer.FromJson<ISpell>(Marked));

        var mod = Compiler.Create(Compiler.Usings + """
            using ISpell = Tenon.Tests.Generators.ModTests.ISpell;
            namespace Mod
            {
                [TenonSerializable, StableId("mod:frost")] partial class Frost : ISpell { }
                class Spark : ISpell { }
            }
            """).AddReferences(Microsoft.CodeAnalysis.MetadataReference.CreateFromFile(typeof(ISpell).Assembly.Location)).Generate(out _).Load();
        Assert.That(Serializer.FromJson<ISpell>(Marked), Is.TypeOf(mod.GetType("Mod.Frost")));
        Assert.Throws<TenonException>(() => Serializer.FromJson<ISpell>(Plain));

        Subtypes.RegisterAll<ISpell>(mod);
        var bytes = Serializer.ToBytes((ISpell)Activator.CreateInstance(mod.GetType("Mod.Spark")));
        Assert.That(
            new[] { Serializer.FromJson<ISpell>(Plain), Serializer.FromBytes<ISpell>(bytes) }, Is.All.TypeOf(mod.GetType("Mod.Spark")));
    }
}
