using System.Collections.Generic;
using System.IO;
using System.Linq;
using NUnit.Framework;
using Tenon.CompilerServices;

namespace Tenon.Tests.Serialization;

public sealed class ConformanceTests
{
    [Test]
    public void Every_document_that_a_parser_must_accept_is_read_and_can_be_skipped()
    {
        var documents = Documents();
        Assert.That(documents.Count, Is.EqualTo(95));
        foreach (var document in documents)
        {
            Assert.That(JsonInput.IsWellFormed(document.base64), Is.True, document.name);
            Trip.Survives(Serializer.FromJson<object>(document.base64));
        }
    }

    internal static List<Document> Documents() =>
        [.. File.ReadAllLines(SharedData.JsonConformance).Select(line => Serializer.FromJson<Document>(line))];

    internal sealed class Document
    {
        public string name;
        public byte[] base64;
    }
}
