namespace Tenon.Workspace.Values;

/// <summary>The engine's own value types as Unity stores them, and what their constructors and constants give.</summary>
internal static class EngineValues
{
    private static readonly YamlNode Defaults = YamlFile.Parse(Utf8Text.From($$"""
        Vector2: {x: 0, y: 0}
        Vector2Int: {x: 0, y: 0}
        Vector3: {x: 0, y: 0, z: 0}
        Vector3Int: {x: 0, y: 0, z: 0}
        Vector4: {x: 0, y: 0, z: 0, w: 0}
        Quaternion: {x: 0, y: 0, z: 0, w: 0}
        Color: {r: 0, g: 0, b: 0, a: 0}
        Color32:
          serializedVersion: 2
          rgba: 0
        Rect:
          serializedVersion: 2
          x: 0
          y: 0
          width: 0
          height: 0
        RectInt:
          x: 0
          y: 0
          width: 0
          height: 0
        Bounds:
          m_Center: {x: 0, y: 0, z: 0}
          m_Extent: {x: 0, y: 0, z: 0}
        LayerMask:
          serializedVersion: 2
          m_Bits: 0
        AnimationCurve:
          serializedVersion: 2
          m_Curve: []
          m_PreInfinity: 2
          m_PostInfinity: 2
          m_RotationOrder: 4
        Gradient:
          serializedVersion: 2
        {{Numbered(key => $"key{key}: {(key < 2 ? "{r: 1, g: 1, b: 1, a: 1}" : "{r: 0, g: 0, b: 0, a: 0}")}")}}
        {{Numbered(key => $"ctime{key}: {(key == 1 ? 65535 : 0)}")}}
        {{Numbered(key => $"atime{key}: {(key == 1 ? 65535 : 0)}")}}
          m_Mode: 0
          m_NumColorKeys: 2
          m_NumAlphaKeys: 2
        UnityEvent:
          m_PersistentCalls:
            m_Calls: []
        m_Curve:
          serializedVersion: 3
          time: 0
          value: 0
          inSlope: 0
          outSlope: 0
          tangentMode: 0
          weightedMode: 0
          inWeight: 0
          outWeight: 0
        m_Calls:
          m_Target: {fileID: 0}
          m_TargetAssemblyTypeName:
          m_MethodName:
          m_Mode: 1
          m_Arguments:
            m_ObjectArgument: {fileID: 0}
            m_ObjectArgumentAssemblyTypeName:
            m_IntArgument: 0
            m_FloatArgument: 0
            m_StringArgument:
            m_BoolArgument: 0
          m_CallState: 2
        """)).Documents[0].Body;

    private static readonly Dictionary<string, double[]> Vectors = new()
    {
        ["zero"] = [0, 0, 0, 0],
        ["one"] = [1, 1, 1, 1],
        ["up"] = [0, 1, 0],
        ["down"] = [0, -1, 0],
        ["left"] = [-1, 0, 0],
        ["right"] = [1, 0, 0],
        ["forward"] = [0, 0, 1],
        ["back"] = [0, 0, -1],
        ["identity"] = [0, 0, 0, 1],
    };

    private static readonly Dictionary<string, double[]> Colors = new()
    {
        ["white"] = [1, 1, 1, 1],
        ["black"] = [0, 0, 0, 1],
        ["red"] = [1, 0, 0, 1],
        ["green"] = [0, 1, 0, 1],
        ["blue"] = [0, 0, 1, 1],
        ["cyan"] = [0, 1, 1, 1],
        ["magenta"] = [1, 0, 1, 1],
        ["gray"] = [0.5, 0.5, 0.5, 1],
        ["grey"] = [0.5, 0.5, 0.5, 1],
        ["yellow"] = [1, 235 / 255d, 4 / 255d, 1],
        ["clear"] = [0, 0, 0, 0],
    };

    /// <summary>What a field of one of the engine's types holds if nothing sets it; null for any other type.</summary>
    public static YamlValue? DefaultOf(TypeRef type, ISchema schema)
    {
        var name = new Lineage(schema, type).EventArguments != null ? "UnityEvent"
            : type.Assembly == TypeRef.EngineAssembly ? type.SimpleName : "";
        return Defaults[name] is { Exists: true } node ? YamlValue.From(node) : null;
    }

    /// <summary>A new row for one of the engine's lists, by the list's key; null where that is not known.</summary>
    public static YamlValue? NewRowOf(string key) => key is "m_Calls" or "m_Curve" ? YamlValue.From(Defaults[key]) : null;

    /// <summary>The numbers of a constant such as <c>Vector3.up</c> or <c>Color.white</c>; null where it is not known.</summary>
    public static double[]? Constant(string type, string name)
    {
        var numbers = type == "Color" ? Colors.GetValueOrDefault(name) : Vectors.GetValueOrDefault(name);
        return type == "Color" || Defaults[type]["x"].Exists ? numbers?.Take(Defaults[type].Count(part => part.Key != "serializedVersion"))
            .ToArray() : null;
    }

    /// <summary>The keys of a curve that a method of <c>AnimationCurve</c> makes; null for any other call.</summary>
    public static YamlValue[]? CurveKeys(string method, double[] arguments) => (method, arguments) switch
    {
        ("Constant", [var start, var end, var value]) => CurveKeys("Linear", [start, value, end, value]),
        ("Linear" or "EaseInOut", [var start, var value, var end, _]) when start == end => [Keyframe([start, value])],
        ("Linear", [var start, var from, var end, var to]) =>
            [Keyframe([start, from, 0, (to - from) / (end - start)]), Keyframe([end, to, (to - from) / (end - start), 0])],
        ("EaseInOut", [var start, var from, var end, var to]) => [Keyframe([start, from]), Keyframe([end, to])],
        _ => null,
    };

    /// <summary>A key of a curve, from its time, value and perhaps slopes.</summary>
    public static YamlValue Keyframe(double[] numbers) => numbers.Zip(["time", "value", "inSlope", "outSlope"])
        .Aggregate(NewRowOf("m_Curve")!, (key, part) => key.With(part.Second, UnityYaml.Real(part.First, isSingle: true)));

    private static string Numbered(Func<int, string> entry) => string.Join('\n', Enumerable.Range(0, 8).Select(key => "  " + entry(key)));
}
