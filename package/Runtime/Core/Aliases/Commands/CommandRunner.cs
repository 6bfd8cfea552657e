using System;
using System.Collections;
using System.Collections.Generic;
using System.Linq;
using System.Threading;
using System.Threading.Tasks;
using Tenon.Aliasing;

namespace Tenon
{
    /// <summary>
    /// Runs lines such as <c>highlight Pikemen red</c>, one after another. Text reaches nothing but the <see cref="CommandAttribute"/>
    /// methods that were added. All lines are read before the first runs, so a misspelt command or argument changes nothing.
    /// </summary>
    public sealed class CommandRunner
    {
        private readonly Dictionary<AliasId, CommandMethod> _commands = new();

        /// <summary>Creates a runner with no commands.</summary>
        /// <param name="scope">Where aliases are looked up; by default the global scope.</param>
        public CommandRunner(AliasScope? scope = null) => Scope = scope ?? AliasScope.Global;

        /// <summary>Where aliases are looked up. A run keeps the scope that it started with.</summary>
        public AliasScope Scope { get; set; }

        /// <summary>
        /// How <see cref="RunAsync"/> starts a command that is a coroutine: <c>routine =&gt; StartCoroutine(routine)</c>.
        /// </summary>
        public Action<IEnumerator>? StartCoroutine { get; set; }

        /// <summary>Adds the commands of an object, or the static ones of a <see cref="Type"/>, inherited ones included.</summary>
        /// <returns>This runner.</returns>
        /// <exception cref="TenonException">There are none, one cannot be called from text, or a name is taken. None was added.</exception>
        public CommandRunner Add(object target)
        {
            var type = target as Type ?? (target ?? throw new ArgumentNullException(nameof(target))).GetType();
            var added = new Dictionary<AliasId, CommandMethod>();
            foreach (var command in CommandMethod.AllOf(type, target is Type ? null : target))
            {
                var signature = command.Signature;
                if (signature.Fault != null)
                    throw new TenonException(signature.Fault);
                if ((added.GetValueOrDefault(signature.Name) ?? _commands.GetValueOrDefault(signature.Name)) is { } other
                    && !(other.Method == command.Method && ReferenceEquals(other.Target, command.Target))
                    && !(other.Target != null && AliasEngine.IsDestroyed(other.Target)))
                {
                    throw new TenonException($"{signature.Method} cannot be the command '{signature.Name}', which is already "
                        + $"{other.Signature.Method}{(other.Method == command.Method ? " of another object" : "")}.");
                }

                added[signature.Name] = command;
            }

            if (added.Count == 0)
                throw new TenonException($"{type.Name} has no {(target is Type ? "static " : "")}method with [Command].");
            foreach (var (name, command) in added)
                _commands[name] = command;
            return this;
        }

        /// <summary>Removes the commands that run on an object, or the static ones of a <see cref="Type"/>.</summary>
        public void Remove(object target)
        {
            foreach (var (name, command) in _commands.ToArray())
            {
                if (command.Target != null ? ReferenceEquals(command.Target, target)
                    : target is Type type && command.Method.DeclaringType!.IsAssignableFrom(type))
                {
                    _commands.Remove(name);
                }
            }
        }

        /// <summary>Whether a line starts with one of this runner's commands, so that a dialogue system can keep the others.</summary>
        public bool Handles(string line) =>
            CommandLine.AllIn(line, "", 1).FirstOrDefault() is { Words: { Count: > 0 } words } && _commands.ContainsKey(words[0].Text);

        /// <summary>Finds the first mistake of each line, aliases that are not defined now included, and runs nothing.</summary>
        /// <param name="text">Any number of lines.</param>
        /// <param name="source">The name of the file or node, for messages.</param>
        /// <param name="firstLine">The number that the first line has there.</param>
        public IReadOnlyList<CommandException> Check(string text, string source = "", int firstLine = 1) =>
            CommandLine.AllIn(text, source, firstLine).Select(line => Bind(line, out var step) ?? step.Values
                .Select((value, index) => value is AliasId id && !Scope.IsDefined(id)
                    ? line.At(line.Words[index + 1].Start, Scope.WhyUndefined(id)) : null)
                .FirstOrDefault(error => error != null))
            .OfType<CommandException>().ToArray();

        /// <summary>
        /// Gives a coroutine that runs the lines: <c>yield return runner.Run(text)</c>. Nothing runs until it is stepped.
        /// </summary>
        /// <param name="text">Any number of lines.</param>
        /// <param name="source">The name of the file or node, for messages.</param>
        /// <param name="firstLine">The number that the first line has there.</param>
        /// <param name="cancellation">Ends the coroutine, with no exception. Commands can take it as a parameter.</param>
        /// <exception cref="CommandException">A line is wrong. The coroutine throws it where an alias or a method fails.</exception>
        public IEnumerator Run(string text, string source = "", int firstLine = 1, CancellationToken cancellation = default) =>
            Play(Read(text, source, firstLine), Scope, cancellation);

        /// <summary>Runs the lines. Those up to the first that takes time have run when this returns.</summary>
        /// <param name="text">Any number of lines.</param>
        /// <param name="source">The name of the file or node, for messages.</param>
        /// <param name="firstLine">The number that the first line has there.</param>
        /// <param name="cancellation">Cancels the task before the next line. Commands can take it as a parameter.</param>
        /// <exception cref="CommandException">A line is wrong. The task has it where an alias or a method fails.</exception>
        public Task RunAsync(string text, string source = "", int firstLine = 1, CancellationToken cancellation = default)
        {
            var steps = Read(text, source, firstLine);
            if (StartCoroutine == null && steps.FirstOrDefault(step => step.Command.IsCoroutine) is { Line: { } line } found)
            {
                throw line.At(line.Words[0].Start,
                    $"{found.Command.Signature.Method} is a coroutine. Use Run, or set the runner's {nameof(StartCoroutine)}.");
            }

            return PlayAsync(steps, Scope, StartCoroutine, cancellation);
        }

        /// <summary>Asks commands that return <c>bool</c>, as for a choice in a dialogue. True where every line gives true.</summary>
        /// <inheritdoc cref="Check" path="/param"/>
        /// <exception cref="CommandException">A line is wrong or is no question, or its method threw.</exception>
        public bool Ask(string text, string source = "", int firstLine = 1)
        {
            var steps = Read(text, source, firstLine);
            if (steps.FirstOrDefault(step => step.Command.Method.ReturnType != typeof(bool)) is { Line: { } line } found)
                throw line.At(line.Words[0].Start, $"{found.Command.Signature.Method} returns no bool, so it cannot be asked.");
            return steps.All(step => (bool)step.Call(Scope, default)!);
        }

        private static IEnumerator Play(Step[] steps, AliasScope scope, CancellationToken cancellation)
        {
            IEnumerator Each()
            {
                foreach (var step in steps)
                {
                    cancellation.ThrowIfCancellationRequested();
                    yield return step.Steps(step.Call(scope, cancellation), cancellation);
                }
            }

            bool Advance(IEnumerator routine)
            {
                try
                {
                    return routine.MoveNext();
                }
                catch (OperationCanceledException) when (cancellation.IsCancellationRequested)
                {
                    return false;
                }
            }

            var all = Coroutines.Flatten(Each(), error => error, cancellation);
            using var closing = (IDisposable)all;
            while (Advance(all))
                yield return all.Current;
        }

        private static async Task PlayAsync(Step[] steps, AliasScope scope, Action<IEnumerator>? start, CancellationToken cancellation)
        {
            foreach (var step in steps)
            {
                cancellation.ThrowIfCancellationRequested();
                var work = step.Call(scope, cancellation);
                if (work is IEnumerator)
                    await Coroutines.AsTask(step.Steps(work, cancellation), start!, cancellation);
                try
                {
                    await (work as Task ?? Task.CompletedTask);
                }
                catch (Exception error)
                {
                    throw step.Command.Failure(step.Line, error, cancellation);
                }
            }
        }

        private Step[] Read(string text, string source, int firstLine) =>
            CommandLine.AllIn(text, source, firstLine).Select(line => Bind(line, out var step) is { } error ? throw error : step).ToArray();

        private CommandException? Bind(CommandLine line, out Step step)
        {
            step = null!;
            if (line.Error != null)
                return line.Error;
            if (!_commands.TryGetValue(line.Words[0].Text, out var command))
                return line.At(line.Words[0].Start, $"There is no command '{line.Words[0].Text}'.");
            var error = command.Signature.Match(line, out var values);
            step = new Step(line, command, values);
            return error;
        }

        private sealed class Step
        {
            public Step(CommandLine line, CommandMethod command, object?[] values) => (Line, Command, Values) = (line, command, values);

            public CommandLine Line { get; }

            public CommandMethod Command { get; }

            public object?[] Values { get; }

            public object? Call(AliasScope scope, CancellationToken cancellation) => Command.Call(Line, Values, scope, cancellation);

            public IEnumerator Steps(object? work, CancellationToken cancellation) =>
                Coroutines.Flatten(work, error => Command.Failure(Line, error, cancellation), cancellation);
        }
    }
}
