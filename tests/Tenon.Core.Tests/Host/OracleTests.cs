using System;
using System.Collections.Generic;
using System.Globalization;
using System.Linq;
using System.Numerics;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using CsCheck;
using NUnit.Framework;
using Tenon.Tests.Serialization;

namespace Tenon.Tests.Host;

/// <summary>Checks against independent implementations.</summary>
public sealed class OracleTests
{
    private const int Samples = 20_000;

    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;
    private static readonly JsonDocumentOptions Strict = new() { MaxDepth = 256 };
    private static readonly JsonSerializerOptions Preserve = new() { IncludeFields = true, ReferenceHandler = ReferenceHandler.Preserve };

    [Test]
    public void Any_graph_survives() =>
        Gen.Select(Gen.Int, Gen.Int[1, 40]).Sample((seed, size) => Trip.Survives(RandomGraph.Create(seed, size)), threads: 1);

    [Test]
    public void A_strict_parser_accepts_any_output() => Gen.Select(Gen.Int, Gen.Bool).Sample((seed, indented) =>
    {
        using var document =
            JsonDocument.Parse(Serializer.ToJson(RandomGraph.Create(seed, 100), new SerializerOptions { Indented = indented }), Strict);
        return document.RootElement.EnumerateObject().First().NameEquals("$tenon");
    });

    [Test]
    public void Vectors_and_dictionaries_are_ordinary_json()
    {
        var root = JsonNode.Parse(Serializer.ToJson(new Dictionary<int, Vector3> { [7] = new(1.5f, float.NaN, 3) }));
        Assert.That(((float)root["7"]["X"], (string)root["7"]["Y"]), Is.EqualTo((1.5f, "NaN")));
    }

    [Test]
    public void A_save_still_loads_after_a_tool_has_reordered_its_members() => Gen.Int.Sample(seed =>
    {
        var units = Enumerable.Range(0, 60).Select(i => new Unit { gold = i, effects = [new Burn { damage = i }] }).ToArray();
        var dice = new Dice(seed);
        foreach (var unit in units)
            (unit.friend, unit.anything) = (dice.Pick(units), dice.Pick(units).effects);
        Same.Graph(units[0], Serializer.FromJson<Unit>(Reversed(JsonNode.Parse(Serializer.ToJson(units[0]))).ToJsonString()));
    });

    [Test]
    public void References_written_by_System_Text_Json_are_understood()
    {
        var node = new Node { value = 1 };
        node.next = new Node { next = node };
        Same.Graph(
            new List<Node> { node, node.next },
            Serializer.FromJson<List<Node>>(JsonSerializer.Serialize(new List<Node> { node, node.next }, Preserve)));
    }

    [Test]
    public void The_conformance_documents_have_the_values_that_System_Text_Json_finds()
    {
        foreach (var document in ConformanceTests.Documents())
        {
            using var parsed = JsonDocument.Parse(document.base64);
            Assert.That(Serializer.FromJson<object>(document.base64), Is.EqualTo(Plain(parsed.RootElement)), document.name);
        }
    }

    [Test]
    public void Numbers_are_written_with_the_frameworks_shortest_digits()
    {
        var powersOfTwo = Gen.Int[0, 2046].Select(exponent => (ulong)exponent << 52);
        Gen.OneOf(Gen.ULong.Uniform, powersOfTwo).Select(BitConverter.UInt64BitsToDouble).Where(double.IsFinite).Sample(
            value => Digits(Text(value)).Length <= Digits(value.ToString("R", Invariant)).Length
                ? double.Parse(Text(value), Invariant) == value
                : double.Parse(value.ToString("R", Invariant), Invariant) != value,
            iter: Samples);
        Gen.UInt.Uniform.Select(BitConverter.UInt32BitsToSingle).Where(float.IsFinite).Sample(
            value => Digits(Text(value)) == Digits(value.ToString("R", Invariant)), iter: Samples);
    }

    [Test]
    public void Numbers_are_read_as_the_framework_reads_them() =>
        Gen.Select(Gen.String[Gen.Char["0123456789"], 1, 30], Gen.Int[-360, 300], Gen.Int[-50, 37])
        .Sample(
            (digits, wide, narrow) =>
                ReadsAlike(FormattableString.Invariant($"0.{digits}e{wide}"), FormattableString.Invariant($"-1.{digits}e{narrow}")),
            iter: Samples);

    [Test]
    public void Ties_and_near_ties_are_rounded_correctly() =>
        Gen.Select(Gen.ULong.Uniform, Gen.Int[-1075, 900], Gen.Int[-150, 100], Gen.Int[-1, 1])
        .Sample(
            (bits, wide, narrow, nudge) => ReadsAlike(Exactly((bits >> 10) | 1, wide, nudge), Exactly((bits >> 39) | 1, narrow, nudge)),
            iter: 2000);

    [Test]
    public void The_checksum_is_XXH64() =>
        Gen.Byte.Array[0, 200].Sample(
            bytes => Tenon.Serialization.XxHash64.Of(bytes) == System.IO.Hashing.XxHash64.HashToUInt64(bytes), iter: 1000);

    private static bool ReadsAlike(string wide, string narrow) =>
        Serializer.FromJson<double>(wide) == double.Parse(wide, Invariant)
            && Serializer.FromJson<float>(narrow) == float.Parse(narrow, Invariant);

    /// <summary>A significand times a power of two, in full, moved by one in a much later decimal place.</summary>
    private static string Exactly(ulong significand, int power, int nudge)
    {
        var digits = power < 0 ? significand * BigInteger.Pow(5, -power) : new BigInteger(significand) << power;
        return FormattableString.Invariant($"{(digits * BigInteger.Pow(10, 200)) + nudge}e{Math.Min(power, 0) - 200}");
    }

    private static string Text<T>(T value) => Serializer.ToJson(value).Split(':')[2].TrimEnd('}');

    private static string Digits(string number) => string.Concat(number.Split('e', 'E')[0].Where(char.IsDigit)).Trim('0');

    private static JsonNode Reversed(JsonNode node) => node switch
    {
        JsonObject members => new JsonObject(members.Reverse().Select(member => KeyValuePair.Create(member.Key, Reversed(member.Value)))),
        JsonArray items => new JsonArray([.. items.Select(Reversed)]),
        _ => node?.DeepClone(),
    };

    private static object Plain(JsonElement element) => element.ValueKind switch
    {
        JsonValueKind.Object =>
            element.EnumerateObject().GroupBy(member => member.Name).ToDictionary(same => same.Key, same => Plain(same.Last().Value)),
        JsonValueKind.Array => element.EnumerateArray().Select(Plain).ToList(),
        JsonValueKind.String => element.GetString(),
        JsonValueKind.Number => element.GetDouble(),
        JsonValueKind.Null => null,
        _ => element.GetBoolean(),
    };
}
