using System.Linq;
using Tenon.Inspection;

namespace Tenon.Model.Data
{
    /// <summary>The members of the class library and the engine that an expression can use where their code is not at hand.</summary>
    internal static class BuiltIns
    {
        /// <summary>What a static call gives; null where it is not built in.</summary>
        public static ValueKinds? StaticResult(string? type, Term call, ValueKinds[] arguments)
        {
            bool All(ValueKinds kinds) => arguments.All(given => given == ValueKinds.None || (given & kinds) != 0);
            return (type?.Split('.').Last(), call.Text, arguments.Length) switch
            {
                ("string" or "String", "IsNullOrEmpty" or "IsNullOrWhiteSpace", 1) when All(ValueKinds.Text) => ValueKinds.Boolean,
                ("Mathf" or "Math", "Min" or "Max", 2) or ("Mathf" or "Math", "Abs", 1) when All(ValueKinds.Number) =>
                    All(ValueKinds.Integer) ? ValueKinds.Integer : ValueKinds.Real,
                _ => null,
            };
        }

        /// <summary>What a member of a value gives: no kind for the receiver's type argument, and null where it is not built in.</summary>
        public static ValueKinds? Result(ValueKinds receiver, Term member) => (member.Text, member.Arguments?.Count) switch
        {
            ("Count", null) when (receiver & ValueKinds.List) != 0 => ValueKinds.Integer,
            ("Length", null) when (receiver & (ValueKinds.List | ValueKinds.Text)) != 0 => ValueKinds.Integer,
            ("HasFlag", 1) when (receiver & ValueKinds.Enum) != 0 => ValueKinds.Boolean,
            ("HasValue", null) when (receiver & ValueKinds.Nullable) != 0 => ValueKinds.Boolean,
            ("Value", null) when (receiver & ValueKinds.Nullable) != 0 || receiver == ValueKinds.Polymorphic => ValueKinds.None,
            _ => null,
        };
    }
}
