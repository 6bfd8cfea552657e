using System.Globalization;
using System.Text;

namespace Tenon.Web.Views.Nodes;

/// <summary>Colours, curves and gradients as CSS and SVG. Only numbers go into these texts.</summary>
internal static class Pictures
{
    public static string Hex(double r, double g, double b) =>
        "#" + Convert.ToHexStringLower(
            [.. new[] { r, g, b }.Select(part => (byte)Math.Round(255 * Math.Clamp(double.IsNaN(part) ? 0 : part, 0, 1)))]);

    public static double[] Channels(string hex) => [.. Convert.FromHexString(hex.TrimStart('#')).Select(part => part / 255d)];

    /// <summary>A curve's path in a box of 100 by 100, or a gradient's background; null for any other value.</summary>
    public static (string? Curve, string? Gradient)? Of(ObjectNode node)
    {
        if (!node.Slot.IsRaw || node.Parent == null || !node.Slot.Parts.Any(part => part.Key is "m_PreInfinity" or "m_NumColorKeys"))
            return null;
        var value = (FileValue)node.Values[0];
        var all = new ValueBuilder(value.Owner, IdSource.Random()).Present(value)!;
        return At(all, "m_Curve") is { } keys ? (Curve([.. keys.Children.Select(key => key.Value)]), null) : (null, Gradient(all));
    }

    private static YamlValue? At(YamlValue? value, string key) => value?[key];

    private static double Number(YamlValue? value, string key) =>
        double.TryParse(At(value, key)?.Text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number : 0;

    // Between two keys a curve is a cubic, which is a step where a slope is infinite.
    private static string Curve(YamlValue[] keys)
    {
        var points = new List<(double X, double Y)>();
        foreach (var (index, key) in keys.Index())
        {
            var (time, value) = (Number(key, "time"), Number(key, "value"));
            if (index > 0)
            {
                var (last, start) = (keys[index - 1], points[^1]);
                var (leaving, arriving, span) = (Number(last, "outSlope"), Number(key, "inSlope"), time - start.X);
                var after = span * (Number(last, "weightedMode") is 2 or 3 ? Number(last, "outWeight") : 1 / 3d);
                var before = span * (Number(key, "weightedMode") is 1 or 3 ? Number(key, "inWeight") : 1 / 3d);
                points.AddRange(double.IsFinite(leaving + arriving) ? [(start.X + after, start.Y + (leaving * after)),
                    (time - before, value - (arriving * before))]
                    : [start, (time, start.Y), (time, start.Y), (time, start.Y), (time, value)]);
            }

            points.Add((time, value));
        }

        if (points.Count < 2 || points.Exists(point => !double.IsFinite(point.X + point.Y)))
            return points.Count == 1 ? "M0 50H100" : "";
        var (left, low) = (points.Min(point => point.X), points.Min(point => point.Y));
        var (width, height) = (points.Max(point => point.X) - left, points.Max(point => point.Y) - low);
        var path = new StringBuilder();
        foreach (var (index, (x, y)) in points.Index())
        {
            path.Append(CultureInfo.InvariantCulture, $"{(index == 0 ? "M" : index % 3 == 1 ? "C" : " ")}")
                .Append(CultureInfo.InvariantCulture,
                    $"{(width == 0 ? 50 : 100 * (x - left) / width):0.##} {(height == 0 ? 50 : 90 - (80 * (y - low) / height)):0.##}");
        }

        return path.ToString();
    }

    private static string Gradient(YamlValue gradient)
    {
        var keys = Enumerable.Range(0, (int)Math.Clamp(Number(gradient, "m_NumColorKeys"), 1, 8)).Select(index =>
        {
            var colour = At(gradient, $"key{index}");
            return (Colour: Hex(Number(colour, "r"), Number(colour, "g"), Number(colour, "b")),
                At: 100 * Number(gradient, $"ctime{index}") / ushort.MaxValue);
        }).ToArray();
        var isStepped = Number(gradient, "m_Mode") == 1;
        return $"linear-gradient(to right, {string.Join(", ", keys.Select(key =>
            string.Create(CultureInfo.InvariantCulture, $"{key.Colour} {(isStepped ? "0%" : $"{key.At:0}%")} {key.At:0}%")))})";
    }
}
