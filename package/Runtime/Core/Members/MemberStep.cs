using System;
using System.Collections.Generic;
using System.Linq;
using System.Text.RegularExpressions;

namespace Tenon.Linking
{
    /// <summary>
    /// One step of a member's path: <c>speed</c>, <c>Find&lt;Game.Door&gt;(string,int)</c> or <c>(Game.Fx)Shake(float)</c>.
    /// </summary>
    internal sealed class MemberStep
    {
        public const int MaxLength = 2000, MaxSteps = 32;

        private static readonly Regex Syntax =
            new Regex(@"^(\((?<class>[^()]+)\))?@?(?<name>\w+)(<(?<arguments>[^()]+)>)?(\((?<parameters>[^()]*)\))?\z");

        public MemberStep(string name, TypeNameSyntax[]? parameters = null, TypeNameSyntax[]? typeArguments = null,
            TypeNameSyntax? extension =
            null) =>
            (Name, Parameters, TypeArguments, Extension) = (name, parameters, typeArguments ?? Array.Empty<TypeNameSyntax>(), extension);

        public string Name { get; }

        /// <summary>A method's parameters, without the object that it extends; null where none are stated.</summary>
        public TypeNameSyntax[]? Parameters { get; }

        public TypeNameSyntax[] TypeArguments { get; }

        /// <summary>The class of an extension method.</summary>
        public TypeNameSyntax? Extension { get; }

        /// <summary>Whether it can only be a method.</summary>
        public bool IsCall => Parameters != null || Extension != null || TypeArguments.Length > 0;

        /// <exception cref="TenonException">The text is not a path.</exception>
        public static MemberStep[] Parse(string path)
        {
            if (path.Length > MaxLength)
                throw new TenonException($"A member's path has at most {MaxLength} characters.");
            var steps = Split(Regex.Replace(path, @"\s*([.,()<>\[\]])\s*", "$1").Trim(), '.').Select(Read).ToArray();
            return steps.Length > MaxSteps ? throw new TenonException($"A member's path has at most {MaxSteps} steps.")
                : steps.Contains(null)
                    ? throw new TenonException($"'{path}' is not a member's path, such as health, body.mass or Heal(int).")
                : (MemberStep[])steps!;
        }

        public static string Join(IEnumerable<MemberStep> steps) => string.Join(".", steps);

        /// <summary>Splits at a sign where no bracket is open.</summary>
        public static IEnumerable<string> Split(string text, char sign)
        {
            for (int at = 0, start = 0, depth = 0; at <= text.Length; at++)
            {
                if (at == text.Length || (text[at] == sign && depth == 0))
                {
                    yield return text.Substring(start, at - start);
                    start = at + 1;
                }
                else
                {
                    depth += text[at] is '(' or '<' or '[' ? 1 : text[at] is ')' or '>' or ']' ? -1 : 0;
                }
            }
        }

        public MemberStep Named(string name) => new MemberStep(name, Parameters, TypeArguments, Extension);

        /// <summary>The step with each type in it replaced.</summary>
        public MemberStep With(Func<TypeNameSyntax, TypeNameSyntax> change) => new MemberStep(
            Name, Parameters?.Select(change).ToArray(), TypeArguments.Select(change).ToArray(), Extension == null ? null
                : change(Extension));

        public override string ToString() => (Extension == null ? "" : $"({Extension})") + Name
            + (TypeArguments.Length == 0 ? "" : $"<{string.Join(",", TypeArguments.AsEnumerable())}>")
            + (Parameters == null ? "" : $"({string.Join(",", Parameters.AsEnumerable())})");

        private static MemberStep? Read(string text)
        {
            var match = Syntax.Match(text);
            TypeNameSyntax[]? Types(string group) => TypeNameSyntax.ParseAll(match.Groups[group].Value, 0);
            return match.Success && Types("class") is { Length: < 2 } extension && Types("arguments") is { } arguments
                && Types("parameters") is { } parameters
                    ? new MemberStep(match.Groups["name"].Value, match.Groups["parameters"].Success ? parameters : null, arguments,
                        extension.FirstOrDefault())
                    : null;
        }
    }
}
