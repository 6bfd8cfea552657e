using System.Collections.Generic;
using System.Linq;

namespace Tenon.Aliasing
{
    /// <summary>A command's name and parameters, against which lines are matched in the game and in a check.</summary>
    internal sealed class CommandSignature
    {
        /// <param name="name">The word that calls it.</param>
        /// <param name="method">The class and method, for messages.</param>
        /// <param name="parameters">All of the method's parameters.</param>
        /// <param name="isResultUsable">Whether the runner knows what to do with what it returns.</param>
        /// <param name="isGeneric">Whether it has type parameters that nothing fills.</param>
        public CommandSignature(string name, string method, IReadOnlyList<CommandParameter> parameters, bool isResultUsable, bool isGeneric)
        {
            (Name, Method) = (name, method);
            Arguments = parameters.Where(parameter => parameter.Kind != ArgumentKind.Supplied || parameter.IsArray).ToArray();
            var reason = !CommandLine.IsPlain(name) ? $"its name, '{name}', is not one word"
                : isGeneric ? "it is generic"
                : Arguments.FirstOrDefault(parameter => parameter.Kind is ArgumentKind.Unsupported or ArgumentKind.Supplied) is { } wrong
                    ? $"text cannot give its parameter '{wrong.Name}'. "
                        + "Use a string, number, bool, enum, vector, colour, AliasId or class, or an array of one"
                : Arguments.SkipLast(1).FirstOrDefault(one => one is { IsArray: true, IsGroup: false, Kind: not ArgumentKind.Unknown })
                    is { } early ? $"its parameter '{early.Name}' takes the rest of the line, so it must be the last"
                : !isResultUsable ? "it must return void, bool, Task, ValueTask or IEnumerator"
                : null;
            Fault = reason == null ? null : $"{method} cannot be a command: {reason}.";
        }

        public string Name { get; }

        public string Method { get; }

        /// <summary>The parameters that take a word.</summary>
        public IReadOnlyList<CommandParameter> Arguments { get; }

        /// <summary>Why the method cannot be called from text; null where it can.</summary>
        public string? Fault { get; set; }

        /// <summary>The last argument where that is an array, which takes all further words.</summary>
        public CommandParameter? Rest => Arguments.Count > 0 && Arguments[^1].IsArray ? Arguments[^1] : null;

        private string Usage => "Write: " + string.Join(" ", Arguments.Select(parameter =>
            (IsNeeded(parameter) ? $"<{parameter.Name}>" : $"[{parameter.Name}]") + (parameter == Rest ? "..." : "")).Prepend(Name));

        /// <summary>The parameter that takes a word, counted from 0 after the command; null where there is none.</summary>
        public CommandParameter? ArgumentAt(int index) => index < Arguments.Count ? Arguments[index] : Rest;

        /// <summary>Reads the words of a line, as far as they fit. Returns the first error, or null.</summary>
        public CommandException? Match(CommandLine line, out object?[] values)
        {
            var words = line.Words;
            values = words.Skip(1).TakeWhile((_, index) => ArgumentAt(index) != null)
                .Select((word, index) => ArgumentAt(index)!.Read(word.Text)).ToArray();
            if (Fault != null)
                return line.At(words[0].Start, Fault);
            for (var i = 0; i < values.Length; i++)
            {
                if (values[i] == null && ArgumentAt(i) is { } parameter)
                {
                    return line.At(words[i + 1].Start,
                        $"The argument '{parameter.Name}' of {Name} must be {parameter.Expected}, not '{words[i + 1].Text}'.");
                }
            }

            if (words.Count - 1 > values.Length && words[values.Length + 1] is var extra)
            {
                var advice = Arguments.Any(parameter => parameter.Kind == ArgumentKind.Text) ? " Text with spaces needs quotes." : "";
                return line.At(extra.Start, $"'{extra.Text}' is one argument too many.{advice} {Usage}");
            }

            return Arguments.Skip(values.Length).FirstOrDefault(IsNeeded) is { } missing
                ? line.At(words[words.Count - 1].End, $"The argument '{missing.Name}' is missing. {Usage}") : null;
        }

        private static bool IsNeeded(CommandParameter parameter) => !parameter.IsOptional && (!parameter.IsArray || parameter.IsGroup);
    }
}
