using System;
using System.Collections.Generic;
using System.IO;
using NUnit.Framework;

namespace Tenon.Tests.Serialization;

/// <summary>The saves in tests/Golden are what players have on their disks. Never rewrite one: add one for a new format version.</summary>
public sealed class GoldenTests
{
    private static readonly object Asset = new Random();

    [TestCase(Format.Binary, "version1.bin")]
    [TestCase(Format.Json, "version1.json")]
    public void A_stored_file_still_loads_and_is_still_what_is_written(Format format, string file)
    {
        var options = new SerializerOptions { Indented = true, ExternalObjects = [Asset] }.Share<Random>();
        var loaded = format.Load<Everything>(Read(file), options);
        Assert.That(loaded.external, Is.SameAs(Asset));
        loaded.external = null;
        Same.Graph(Sample(null), loaded);
        Assert.That(format.Save(Sample(Asset), options), Is.EqualTo(Read(file)));
    }

    private static byte[] Read(string file)
    {
        using var resource = typeof(GoldenTests).Assembly.GetManifestResourceStream(file);
        using var bytes = new MemoryStream();
        resource.CopyTo(bytes);
        return bytes.ToArray();
    }

    private static Everything Sample(object external)
    {
        var (shared, list) = (new Burn { damage = 300 }, new List<int> { 1, -2 });
        Link deep = null;
        for (var i = 0; i < 26; i++)
            deep = new Link { next = deep };
        return new Everything
        {
            scalars =
            [
                true, (sbyte)-1, (byte)2, (short)-3, (ushort)4, -5, 6u, -7L, 8ul, 0.1f, double.NaN, -1.50m, 'c', "é\n", "\uD800",
                new Guid("0f8fad5b-d9cb-469f-a165-70867728950e"), new DateTime(2024, 2, 29, 1, 2, 3, DateTimeKind.Utc),
                new DateTimeOffset(2024, 2, 29, 1, 2, 3, TimeSpan.FromHours(-3.5)), TimeSpan.FromSeconds(90.5), typeof(Burn[]),
                new Version(1, 2),
            ],
            traits = Traits.Flying | Traits.Ancient,
            element = Element.Storm,
            points = (new Point { x = 1.5f, y = -2 }, null),
            effects = [shared, new Chain { next = shared }, new Point(), null],
            lists = [list, list],
            grid = new[,] { { 1, 2, 3 }, { 4, 5, 6 } },
            bytes = [0, 255],
            stack = new Stack<int>(list),
            byName = new(StringComparer.OrdinalIgnoreCase) { ["$gold"] = 1 },
            byPoint = new() { [default] = Element.Ice },
            external = external,
            deep = deep,
        };
    }

    [StableId("link")]
    private sealed class Link
    {
        public Link next;
    }

    [StableId("everything"), DataVersion(3)]
    private sealed class Everything
    {
        public object[] scalars;
        public Traits traits;
        public Element element;
        public (Point? Some, Point? None) points;
        public List<IEffect> effects;
        public List<int>[] lists;
        public int[,] grid;
        public byte[] bytes;
        public Stack<int> stack;
        public Dictionary<string, int> byName;
        public Dictionary<Point, Element> byPoint;
        public object external;
        public Link deep;
    }
}
