using System;
using System.Collections;
using System.Collections.Generic;
using System.Diagnostics.CodeAnalysis;
using System.Linq;
using System.Threading;
using System.Threading.Tasks;
using NUnit.Framework;

namespace Tenon.Tests.Aliasing
{
    [SuppressMessage("Style", "IDE0051", Justification = "Only text calls these methods.")]
    public sealed class CommandTests
    {
        private enum Tint { Red, Green = 5 }

        [Flags]
        private enum Sides : byte { Left = 1, Right = 2 }

        [TestCase("highlight Pikemen red", "Bo,Cy Red")]
        [TestCase("  HIGHLIGHT\tpikemen   GREEN // why", "Bo,Cy Green")]
        [TestCase("highlight Nobody", " Green")]
        [TestCase("say \"The Duke\" \"a \\\"b\\\" \\\\ // c\\n\"", "Duke: a \"b\" \\ // c\n")]
        [TestCase("say \"the duke\" #ff0000", "Duke: #ff0000")]
        [TestCase("numbers 255 -9223372036854775808 1.5e1 0.10 TRUE left|Right", "255 -9223372036854775808 15 0.10 True 3")]
        [TestCase("say\u00A0\"The\u00A0Duke\" hi", "Duke: hi")]
        [TestCase("name-of Nobody", "Nobody True")]
        [TestCase("paint 1 red \"green\" Red", "1 Red,Green,Red")]
        [TestCase("paint 1", "1 ")]
        [TestCase("gather Pikemen \"The Duke\" pikemen", "Flag,Bo,Cy,Duke")]
        [TestCase("\uFEFF# first\r\n\r\nnote a\rnote b\n// last\nnote", "a;b;none")]
        public void Words_become_typed_arguments_of_methods_that_only_text_reaches(string text, string expected)
        {
            var stage = new Stage();
            stage.Runner.RunAsync(text).GetAwaiter().GetResult();
            Assert.That(stage.Told, Is.EqualTo(expected));
        }

        [TestCase("hilight Pikemen", 1, "There is no command 'hilight'.")]
        [TestCase("  Secret", 3, "There is no command 'Secret'.")]
        [TestCase("ToString", 1, "There is no command")]
        [TestCase("highlight Pikemen blue", 19, "'tint' of Highlight must be one of Red, Green, not 'blue'.")]
        [TestCase("highlight Pikemen 5", 19, "must be one of")]
        [TestCase("highlight Pikemen red,green", 19, "must be one of")]
        [TestCase("highlight", 10, "'units' is missing. Write: Highlight <units> [tint]")]
        [TestCase("note two words", 10, "'words' is one argument too many. Text with spaces needs quotes.")]
        [TestCase("note \"open", 6, "not closed")]
        [TestCase("note \"a\\qb\"", 8, "'\\q' means nothing")]
        [TestCase("note \"a\"b", 9, "A space must follow")]
        [TestCase("paint 1 red blue", 13, "'tints' of Paint must be one of")]
        [TestCase("gather", 7, "'actors' is missing. Write: Gather <actors>...")]
        [TestCase("numbers 256", 9, "from 0 to 255")]
        [TestCase("numbers 1 1.5", 11, "a whole number")]
        [TestCase("numbers 1 1 1,5", 13, "a number such as 1.5")]
        [TestCase("numbers 1 1 NaN", 13, "a number")]
        [TestCase("numbers 1 1 1e39", 13, "a number")]
        [TestCase("numbers 1 1 1 1 yes", 17, "true or false")]
        public void A_wrong_line_gives_its_line_and_column_and_no_line_runs(string line, int column, string reason)
        {
            var stage = new Stage();
            var error = Assert.Throws<CommandException>(() => stage.Runner.Run("note early\r\n" + line, "intro.txt", 10));
            Assert.That(error.Message, Does.StartWith($"intro.txt:11:{column}: ").And.Contain(reason));
            Assert.That(stage.Runner.Check("note early\n" + line).Single().Column, Is.EqualTo(column));
            Assert.That(stage.Told, Is.Empty);
        }

        [TestCase("highlight Pikmen", "1:11: No loaded table defines the alias 'Pikmen'.")]
        [TestCase("gather Nobody Pikmen", "1:15: No loaded table defines the alias 'Pikmen'.")]
        [TestCase("say Nobody hi", "1:5: The alias 'Nobody' has no Actor now.")]
        [TestCase("note\n fail", "2:2: Stage.Fail failed: now")]
        [TestCase("fail-later", "1:1: Stage.FailLater failed: nested")]
        [TestCase("fail-async", "1:1: Stage.FailAsync failed: task")]
        public void A_failure_while_running_names_its_line_and_stops_the_run(string text, string message)
        {
            var stage = new Stage();
            stage.Runner.StartCoroutine = Drain;
            Assert.That(Assert.Throws<CommandException>(() => Drain(stage.Runner.Run(text + "\nnote late"))).Message, Is.EqualTo(message));
            Assert.That(stage.Runner.RunAsync(text + "\nnote late").Exception.InnerException.Message, Is.EqualTo(message));
            Assert.That(stage.Told, Does.Not.Contain("late"));
        }

        [Test]
        public void A_coroutine_waits_for_each_command_and_passes_on_what_they_yield()
        {
            var stage = new Stage();
            var run = stage.Runner.Run("note a\nwalk\nwait\nrecruit Di\nhighlight Di");
            Assert.That(run.MoveNext() ? $"{run.Current} {stage.Told}" : "", Is.EqualTo("seconds a"));
            Assert.That(run.MoveNext() && run.MoveNext() ? stage.Told : "", Is.EqualTo("a;walked"));
            stage.Door.SetResult(true);
            Assert.That(run.MoveNext() ? "" : stage.Told, Is.EqualTo("a;walked;Di Green"));
        }

        [Test]
        public void A_task_waits_for_tasks_and_for_coroutines_that_the_host_starts()
        {
            var (stage, started) = (new Stage(), new List<IEnumerator>());
            Assert.That(Assert.Throws<CommandException>(() => stage.Runner.RunAsync("note\nwalk")).Reason, Does.Contain("StartCoroutine"));
            stage.Runner.StartCoroutine = started.Add;
            var told = Task.Run(() =>
            {
                var run = stage.Runner.RunAsync("note a\nwalk\nwait\nnote b");
                var first = stage.Told;
                Drain(started.Single());
                var second = $"{stage.Told} {run.IsCompleted}";
                stage.Door.SetResult(true);
                run.Wait();
                return $"{first} / {second} / {stage.Told}";
            }).Result;
            Assert.That(told, Is.EqualTo("a / a;walked False / a;walked;b"));
        }

        [Test]
        public void Cancelling_ends_a_run_and_lets_its_command_clean_up()
        {
            using var source = new CancellationTokenSource();
            var stage = new Stage();
            stage.Runner.StartCoroutine = _ => { };
            var run = stage.Runner.Run("walk\nnote late", cancellation: source.Token);
            var dropped = Task.Run(() => new[] { stage.Runner.RunAsync("walk\nnote late", cancellation: source.Token) }).Result[0];
            run.MoveNext();
            source.Cancel();

            Assert.That(run.MoveNext(), Is.False);
            Assert.Catch<OperationCanceledException>(() => dropped.GetAwaiter().GetResult());
            Assert.That(stage.Told, Is.EqualTo("walked"));
        }

        [Test]
        public void A_dialogue_system_can_ask_questions_and_keep_its_own_commands()
        {
            var runner = new Stage().Runner;
            Assert.That(runner.Ask("has Pikemen 2") && !runner.Ask("has Pikemen 2\nhas Nobody 1"), Is.True);
            Assert.That(Assert.Throws<CommandException>(() => runner.Ask("note")).Reason, Does.Contain("returns no bool"));
            Assert.That(runner.Handles(" Say \"unclosed") && !runner.Handles("jump Start") && !runner.Handles(""), Is.True);
            Assert.That(runner.Check("has Pikmen 1\nnote\nnope").Select(error => $"{error.Line}:{error.Column}").ToArray(),
                Is.EqualTo(new[] { "1:5", "3:1" }));
        }

        [Test]
        public void A_class_whose_commands_cannot_be_added_adds_none_and_says_why()
        {
            var stage = new Stage();
            string Refusal(object target) => Assert.Throws<TenonException>(() => stage.Runner.Add(target)).Message;
            Assert.That(Refusal(typeof(Unusable)),
                Does.Contain("Unusable.Bad cannot be a command: text cannot give its parameter 'units'"));
            Assert.That(Refusal(typeof(Misordered)), Does.Contain("'words' takes the rest of the line, so it must be the last"));
            Assert.That(Refusal(new Stage()), Does.Contain("of another object"));
            Assert.That(Refusal("text"), Does.Contain("no method with [Command]"));
            Assert.That(stage.Runner.Add(stage).Handles("good"), Is.False);

            stage.Runner.Remove(stage);
            Assert.That(stage.Runner.Handles("has") && !stage.Runner.Handles("note"), Is.True);
            stage.Runner.Remove(typeof(Stage));
            Assert.That(stage.Runner.Handles("has"), Is.False);
        }

        [Test]
        public void The_commands_of_a_destroyed_object_fail_until_another_takes_them_over()
        {
            var stage = new Stage { IsDestroyed = true };
            Assert.That(Assert.Throws<CommandException>(() => Drain(stage.Runner.Run("note"))).Reason, Does.Contain("was destroyed"));
            var next = new Stage();
            Drain(stage.Runner.Add(next).Run("note again"));
            Assert.That(next.Told, Is.EqualTo("again"));
        }

        private static void Drain(IEnumerator routine)
        {
            while (routine.MoveNext())
            {
            }
        }

        private static class Unusable
        {
            [Command] private static bool Good() => true;

            [Command] private static void Bad(List<Actor> units) => units.Clear();
        }

        private static class Misordered
        {
            [Command] private static bool Has(string[] words, int count) => words.Length == count;
        }

        private abstract class Narrator : Actor
        {
            protected Narrator()
                : base("")
            {
            }

            protected List<string> Lines { get; } = new List<string>();

            [Command] protected abstract void Note(string text = null);

            [Command] private void Say(Actor who, string text) => Lines.Add($"{who}: {text}");
        }

        private sealed class Stage : Narrator
        {
            public Stage()
            {
                Runner = new CommandRunner(new AliasScope()).Add(this);
                Runner.Scope.Define("Nobody");
                Runner.Scope.Add("The Duke", new Actor("Duke"));
                foreach (var member in new[] { new Actor("Flag"), new Pikeman("Bo"), new Pikeman("Cy") })
                    Runner.Scope.Add("Pikemen", member);
            }

            public CommandRunner Runner { get; }

            public TaskCompletionSource<bool> Door { get; } = new TaskCompletionSource<bool>();

            public string Told => string.Join(";", Lines);

            public void Secret() => Lines.Add("secret");

            [Command] protected override void Note(string text = null) => Lines.Add(text ?? "none");

            [Command] private static bool Has(Pikeman[] units, int count) => units.Length >= count;

            [Command] private static void Recruit(AliasScope scope, string name) => scope.Add(name, new Pikeman(name));

            [Command] private static void Fail() => throw new InvalidOperationException("now");

            [Command("fail-async")] private static ValueTask FailAsync() => new(Task.FromException(new InvalidOperationException("task")));

            [Command("fail-later")]
            private static IEnumerator FailLater()
            {
                yield return null;
                yield return Enumerable.Range(0, 1).Select<int, object>(_ => throw new InvalidOperationException("nested")).GetEnumerator();
            }

            [Command]
            private void Highlight(IArmed[] units, Tint tint = Tint.Green) =>
                Lines.Add($"{string.Join<IArmed>(",", units)} {tint}");

            [Command] private void Paint(int coats, params Tint[] tints) => Lines.Add($"{(char)('0' + coats)} {string.Join(",", tints)}");

            [Command] private void Gather(Actor[] actors, AliasScope _) => Lines.Add(string.Join<Actor>(",", actors));

            [Command("name-of")] private void NameOf(AliasId id, Actor other = null) => Lines.Add($"{id} {other == null}");

            [Command]
            private void Numbers(byte a, long b, float c, decimal d, bool e, Sides f) =>
                Lines.Add(FormattableString.Invariant($"{a} {b} {c} {d} {e} {(int)f}"));

            [Command] private Task<bool> Wait(CancellationToken cancellation) => cancellation.IsCancellationRequested ? null : Door.Task;

            [Command]
            private IEnumerator Walk()
            {
                try
                {
                    yield return "seconds";
                }
                finally
                {
                    Lines.Add("walked");
                }
            }
        }
    }
}
