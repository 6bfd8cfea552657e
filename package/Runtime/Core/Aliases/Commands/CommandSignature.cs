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
        public CommandSignature(string name, string method, IReadOnlyList<CommandParameter> parameters, bool isResultUsable)
        {
            (Name, Method) = (name, method);
            Arguments = parameters.Where(parameter => parameter.Kind != ArgumentKind.Supplied).ToArray();
            var reason = !CommandLine.IsPlain(name) ? $"its name, '{name}', is not one word"
                : parameters.FirstOrDefault(parameter => parameter.Kind == ArgumentKind.Unsupported) is { } wrong
                    ? $"text cannot give its parameter '{wrong.Name}'. Use a string, number, bool, enum, AliasId, class or array of a class"
                : !isResultUsable ? "it must return void, bool, Task, ValueTask or IEnumerator"
                : null;
            Fault = reason == null ? null : $"{method} cannot be a command: {reason}.";
        }

        public string Name { get; }

        public string Method { get; }

        /// <summary>The parameters that take a word.</summary>
        public IReadOnlyList<CommandParameter> Arguments { get; }

        /// <summary>Why the method cannot be called from text; null where it can.</summary>
        public string? Fault { get; }

        private string Usage => "Write: " + string.Join(" ",
            Arguments.Select(parameter => parameter.IsOptional ? $"[{parameter.Name}]" : $"<{parameter.Name}>").Prepend(Name));

        /// <summary>Reads the words of a line, as far as they fit. Returns the first error, or null.</summary>
        public CommandException? Match(CommandLine line, out object?[] values)
        {
            var words = line.Words;
            values = Arguments.Take(words.Count - 1).Select((parameter, index) => parameter.Read(words[index + 1].Text)).ToArray();
            if (Fault != null)
                return line.At(words[0].Start, Fault);
            for (var i = 0; i < values.Length; i++)
            {
                if (values[i] == null)
                {
                    return line.At(words[i + 1].Start,
                        $"The argument '{Arguments[i].Name}' of {Name} must be {Arguments[i].Expected}, not '{words[i + 1].Text}'.");
                }
            }

            if (words.Count - 1 > Arguments.Count && words[Arguments.Count + 1] is var extra)
            {
                var advice = Arguments.Any(parameter => parameter.Kind == ArgumentKind.Text) ? " Text with spaces needs quotes." : "";
                return line.At(extra.Start, $"'{extra.Text}' is one argument too many.{advice} {Usage}");
            }

            return Arguments.Skip(values.Length).FirstOrDefault(parameter => !parameter.IsOptional) is { } missing
                ? line.At(words[words.Count - 1].End, $"The argument '{missing.Name}' is missing. {Usage}") : null;
        }
    }
}
