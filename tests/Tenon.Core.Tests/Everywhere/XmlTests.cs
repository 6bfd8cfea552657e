using System;
using System.Collections.Generic;
using System.IO;
using System.Xml;
using NUnit.Framework;

namespace Tenon.Tests.Serialization;

public sealed class XmlTests
{
    [Test]
    public void XmlSerializer_knows_marked_and_registered_subtypes_with_no_XmlInclude()
    {
        Subtypes.Register<Expansion.Sword>();
        var chest = new Chest { items = [new Sword { edge = 3 }, new Expansion.Sword { rune = new Sword() }] };
        var serializer = Subtypes.XmlSerializerFor<Chest>();
        using var text = new StringWriter();
        serializer.Serialize(text, chest);
        using var reader = XmlReader.Create(new StringReader(text.ToString()));

        Same.Graph(chest, serializer.Deserialize(reader));
        Assert.That(Subtypes.XmlSerializerFor<Chest>(), Is.SameAs(serializer));
        Assert.Throws<InvalidOperationException>(() => serializer.Serialize(text, new Chest { items = [new Unknown()] }));
    }

    public abstract class Item;

    public sealed class Chest
    {
        public List<Item> items;
    }

    [StableId("sword")]
    public sealed class Sword : Item
    {
        public int edge;
    }

    public sealed class Unknown : Item;

    public static class Expansion
    {
        public sealed class Sword : Item
        {
            public Item rune;
        }
    }
}
