using System;
using System.Buffers;
using System.Linq;
using System.Text.Json;
using System.Text.Json.Serialization;
using Force.DeepCloner;
using MemoryPack;
using MessagePack;

namespace Tenon.Benchmarks;

/// <summary>One library doing one job. For a clone, <see cref="Write"/> returns nothing and <see cref="Read"/> makes the copy.</summary>
public sealed class Contender
{
    private static readonly ArrayBufferWriter<byte> Scratch = new();

    private Contender(string job, string library, Func<byte[]> write, Func<byte[], object> read) =>
        (Job, Library, Write, Read) = (job, library, write, read);

    public string Job { get; }

    public string Library { get; }

    public Func<byte[]> Write { get; }

    public Func<byte[], object> Read { get; }

    /// <summary>Each job's first contender is Tenon. Every one is checked to give back what it was given.</summary>
    public static Contender[] All()
    {
        var (tree, graph, light) = (Workload.Tree(), Workload.Graph(), Workload.LightGraph());
        var untracked = new SerializerOptions { TrackReferences = false };
        var preserve = new JsonSerializerOptions { IncludeFields = true, ReferenceHandler = ReferenceHandler.Preserve };
        Contender[] all =
        [
            new("graph", "Tenon", () => Serializer.ToBytes(graph), bytes => Serializer.FromBytes<Graph>(bytes)),
            new(
                "graph",
                "MemoryPack",
                () => MemoryPackSerializer.Serialize(graph),
                bytes => MemoryPackSerializer.Deserialize<Graph>(bytes)),
            new("light", "Tenon", () => Serializer.ToBytes(light), bytes => Serializer.FromBytes<LightGraph>(bytes)),
            new(
                "light",
                "MemoryPack",
                () => MemoryPackSerializer.Serialize(light),
                bytes => MemoryPackSerializer.Deserialize<LightGraph>(bytes)),
            new("tree", "Tenon", () => Serializer.ToBytes(tree, untracked), bytes => Serializer.FromBytes<Tree>(bytes)),
            new("tree", "MemoryPack", () => MemoryPackSerializer.Serialize(tree), bytes => MemoryPackSerializer.Deserialize<Tree>(bytes)),
            new("tree", "MessagePack", () => MessagePackSerializer.Serialize(tree), ReadMessagePack),
            new("json", "Tenon", () => JsonBytes(graph), bytes => Serializer.FromJson<Graph>(bytes)),
            new("json", "System.Text.Json", () => JsonSerializer.SerializeToUtf8Bytes(graph, preserve), bytes => ReadJson(bytes, preserve)),
            new("clone", "Tenon", () => [], _ => Serializer.Clone(graph)),
            new("clone", "DeepCloner", () => [], _ => graph.DeepClone()),
        ];
        foreach (var contender in all)
        {
            object original = contender.Job == "tree" ? tree : contender.Job == "light" ? light : graph;
            if (!Serializer.ToBytes(contender.Read(contender.Write())).SequenceEqual(Serializer.ToBytes(original)))
                throw new InvalidOperationException($"{contender} did not return what it was given.");
        }

        return all;
    }

    public override string ToString() => $"{Job} {Library}";

#if NET
    private static Graph ReadJson(byte[] bytes, JsonSerializerOptions options) => JsonSerializer.Deserialize<Graph>(bytes, options);

    private static Tree ReadMessagePack(byte[] bytes) => MessagePackSerializer.Deserialize<Tree>(bytes);
#else
    // On Mono these two libraries have span types of their own, which a netstandard2.1 caller cannot name.
    private static Graph ReadJson(byte[] bytes, JsonSerializerOptions options) =>
        JsonSerializer.Deserialize<Graph>(new System.IO.MemoryStream(bytes), options);

    private static Tree ReadMessagePack(byte[] bytes) =>
        MessagePackSerializer.Deserialize<Tree>(new System.IO.MemoryStream(bytes, 0, bytes.Length, writable: false, publiclyVisible: true));
#endif

    // Like the others, this returns a new array of the exact size.
    private static byte[] JsonBytes(Graph graph)
    {
        Scratch.Clear();
        Serializer.ToJson(graph, Scratch);
        return Scratch.WrittenSpan.ToArray();
    }
}
