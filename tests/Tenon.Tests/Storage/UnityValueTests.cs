using UnityEngine;

namespace Tenon.Tests.Storage;

internal sealed class UnityValueTests
{
    private static readonly Vector3 Up = new(0, 1, 0);

    private static IEnumerable<TestCaseData> Values()
    {
        const string UpJson = """{"x":0,"y":1,"z":0}""";
        var gradient = new Gradient { mode = GradientMode.Fixed, colorSpace = ColorSpace.Linear };
        gradient.SetKeys([new() { color = new Color(1, 0, 0, 1), time = 0.5f }], [new() { alpha = 0.25f, time = 1 }]);
        return new (object Value, string Json)[]
        {
            (Up, UpJson),
            (new Color32 { r = 1, a = 255 }, """{"r":1,"g":0,"b":0,"a":255}"""),
            (new Vector2Int(1, 2), """{"x":1,"y":2}"""),
            (new Vector3Int(1, 2, 3), """{"x":1,"y":2,"z":3}"""),
            (new Rect(1, 2, 3, 4.5f), """{"x":1,"y":2,"width":3,"height":4.5}"""),
            (new RectInt(1, 2, 3, 4), """{"x":1,"y":2,"width":3,"height":4}"""),
            (new RectOffset(1, 2, 3, 4), """{"left":1,"right":2,"top":3,"bottom":4}"""),
            (new Bounds { extents = Up }, $$"""{"center":{"x":0,"y":0,"z":0},"extents":{{UpJson}}}"""),
            (new BoundsInt(new(1, 2, 3), new(0, 1, 0)), $$"""{"position":{"x":1,"y":2,"z":3},"size":{{UpJson}}}"""),
            (new Ray(new(1, 2, 3), Up), $$"""{"origin":{"x":1,"y":2,"z":3},"direction":{{UpJson}}}"""),
            (new Ray2D(new(1, 2), new(0, 1)), """{"origin":{"x":1,"y":2},"direction":{"x":0,"y":1}}"""),
            (new Plane { normal = Up, distance = 2 }, $$"""{"normal":{{UpJson}},"distance":2}"""),
            ((LayerMask)(-5), "-5"),
            (Hash128.Parse("000102030405060708090a0b0c0d0e0f"), "\"000102030405060708090a0b0c0d0e0f\""),
            (new AnimationCurve(new Keyframe(1, 2, 3, 4, 5, 6) { weightedMode = WeightedMode.In }) { postWrapMode = WrapMode.Loop },
                """{"keys":[{"time":1,"value":2,"inTangent":3,"outTangent":4,"inWeight":5,"outWeight":6,"weightedMode":"In"}],"""
                + "\"preWrapMode\":\"Default\",\"postWrapMode\":\"Loop\"}"),
            (gradient, """{"colorKeys":[{"color":{"r":1,"g":0,"b":0,"a":1},"time":0.5}],"alphaKeys":[{"alpha":0.25,"time":1}],"""
                + "\"mode\":\"Fixed\",\"colorSpace\":\"Linear\"}"),
        }.Select(item => new TestCaseData(item.Value, item.Json).SetArgDisplayNames(item.Value.GetType().Name));
    }

    [TestCaseSource(nameof(Values))]
    public void The_engines_values_are_saved_with_no_setup<T>(T value, string json)
    {
        var holder = Tuple.Create(value);
        Tuple<T>[] copies =
            [holder, Serializer.FromJson<Tuple<T>>(Serializer.ToJson(holder)), Serializer.FromBytes<Tuple<T>>(Serializer.ToBytes(holder)),
                Serializer.Clone(holder)];
        Assert.That(copies.Select(copy => Serializer.ToJson(copy)), Is.All.EqualTo($$"""{"$tenon":1,"Item1":{{json}}}"""));
    }
}
