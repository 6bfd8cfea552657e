using System;
using System.Globalization;
using System.Linq;

namespace Tenon.Events
{
    /// <summary>Names a listener as its source has it, without the names that the compiler makes up.</summary>
    internal static class ListenerText
    {
        public static string Of(ListenerInfo listener, bool hasNamespaces)
        {
            var type = listener.StoredType ?? listener.Method?.DeclaringType;
            while (type?.DeclaringType != null && type.Name.StartsWith('<'))
                type = type.DeclaringType;
            var owner = type == null ? "" : (hasNamespaces && type.Namespace != null ? type.Namespace + "." : "") + NameOf(type) + ".";
            var name = listener.MethodName;
            if (name.Length == 0)
                return "No function";

            // A lambda is <Start>b__0, and a local function <Start>g__Show|0.
            if (name.StartsWith('<') && name.LastIndexOf('>') is var end && end > 0)
            {
                var rest = name.Substring(end + 1);
                var what = rest.StartsWith("g__", StringComparison.Ordinal) ? rest.Substring(3).Split('|')[0] : "lambda";
                return $"{what} in {owner}{name.Substring(1, end - 1).TrimStart('.')}";
            }

            var arguments = listener.HasArgument ? Literal(listener.Argument) ?? ""
                : string.Join(", ", listener.Method?.GetParameters().Select(parameter => parameter.Name) ?? Array.Empty<string>());
            return name.StartsWith("set_", StringComparison.Ordinal) && arguments.Length > 0
                ? $"{owner}{name.Substring("set_".Length)} = {arguments}"
                : $"{owner}{name}({arguments})";
        }

        private static string NameOf(Type type) =>
            (type.DeclaringType is { } outer ? NameOf(outer) + "." : "") + type.Name.Split('`')[0];

        private static string? Literal(object? value) => value switch
        {
            null => "null",
            bool flag => flag ? "true" : "false",
            string text => $"\"{text}\"",
            _ => Convert.ToString(value, CultureInfo.InvariantCulture),
        };
    }
}
