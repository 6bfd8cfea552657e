using System;
using System.Collections.Generic;
using System.Linq;
using System.Runtime.CompilerServices;
using NUnit.Framework;
using Tenon.Aliasing;

namespace Tenon.Tests.Aliasing
{
    public sealed class AliasScopeTests
    {
        [Test]
        public void Look_ups_give_the_first_all_or_those_of_a_type_and_skip_the_destroyed()
        {
            var (scope, ann, bo) = (new AliasScope(), new Actor("Ann"), new Pikeman("Bo"));
            Assert.That(new[] { scope.Add("Army", ann), scope.Add("ARMY", bo), scope.Add("army", ann) },
                Is.EqualTo(new[] { true, true, false }));
            Assert.That(Names(scope.All<Actor>("Army")), Is.EqualTo("Ann Bo"));
            Assert.That(scope.First<Actor>("Army"), Is.SameAs(ann));
            Assert.That(scope.First<IArmed>("Army"), Is.SameAs(bo));
            Assert.That(scope.First<string>("Army"), Is.Null);

            ann.IsDestroyed = true;
            Assert.That(scope.First<Actor>("Army"), Is.SameAs(bo));
            Assert.That(scope.All<object>("Army").Count, Is.EqualTo(1));
            Assert.That(scope.Contains("Army", ann) || scope.Add("Other", ann), Is.False);
        }

        [Test]
        public void Ids_ignore_letter_case_in_any_script_and_survive_saving()
        {
            Assert.That(new AliasId("Копейщики é") == "КОПЕЙЩИКИ É", Is.True);
            Assert.That(new AliasId("Копейщики i").GetHashCode(), Is.EqualTo(new AliasId("КОПЕЙЩИКИ I").GetHashCode()));
            Assert.That(default(AliasId) == "" && new AliasId("a[") != "a{", Is.True);
            Assert.That(Serializer.FromJson<AliasId>(Serializer.ToJson(new AliasId("Boss"))).Name, Is.EqualTo("Boss"));
        }

        [Test]
        public void An_alias_that_nothing_defines_is_an_error_that_names_it_and_the_scope()
        {
            var scope = AliasScope.Named("Ambush");
            Assert.That(Assert.Throws<TenonException>(() => scope.First<object>("Bos")).Message,
                Does.Contain("'Bos' in the scope 'Ambush'"));
            Assert.That(Assert.Throws<TenonException>(() => scope.All<object>(default)).Message, Is.EqualTo("No alias is set."));
            Assert.That(AliasScope.Named(" AMBUSH "), Is.SameAs(scope));
            Assert.That(AliasScope.Named(null), Is.SameAs(AliasScope.Global));
        }

        [Test]
        public void Two_quests_name_one_object_differently_and_share_their_parents_names()
        {
            var (world, duke) = (new AliasScope(), new Actor("Duke"));
            var (escort, plot) = (new AliasScope(world), new AliasScope(world));
            world.Add("Target", new Actor("Dummy"));
            escort.Add("Client", duke);
            plot.Define("Target");
            plot.Add("Target", duke);

            Assert.That(Names(new[] { escort.First<Actor>("Client"), escort.First<Actor>("Target") }), Is.EqualTo("Duke Dummy"));
            Assert.That(Names(plot.All<Actor>("Target")), Is.EqualTo("Duke"));
            Assert.That(plot.IsDefined("Client") || world.IsDefined("Client"), Is.False);
        }

        [Test]
        public void A_scope_hears_once_of_each_change_to_the_aliases_that_it_sees()
        {
            var (world, heard, ann) = (new AliasScope(), new List<string>(), new Actor("Ann"));
            var quest = new AliasScope(world);
            void OnJoined(AliasId id, object member) => heard.Add($"{member}+{id}");
            quest.Define("Hidden");
            quest.Joined += OnJoined;
            quest.Left += (id, member) => heard.Add($"{member}-{id}");

            world.Add("Hidden", ann);
            world.Add("Army", ann);
            world.Add("Army", ann);
            ann.IsDestroyed = true;
            world.RemoveDestroyed();
            world.RemoveDestroyed();
            quest.Joined -= OnJoined;
            quest.Add("Hidden", "Bo");
            quest.Remove("Hidden", "Bo");
            Assert.That(string.Join(" ", heard), Is.EqualTo("Ann+Army Ann-Army Bo-Hidden"));
        }

        [Test]
        public void All_listeners_hear_the_changes_in_order_also_those_that_a_listener_makes()
        {
            var (scope, heard) = (new AliasScope(), new List<string>());
            scope.Joined += (id, member) => scope.Remove(id, member);
            scope.Joined += (_, member) => heard.Add($"+{member}");
            scope.Left += (_, member) => heard.Add($"-{member}");
            scope.Add("Army", "Spy");
            Assert.That(string.Join(" ", heard), Is.EqualTo("+Spy -Spy"));

            scope.Left += (id, member) => scope.Add(id, member);
            Assert.That(Assert.Throws<TenonException>(() => scope.Add("Army", "Spy")).Message, Does.Contain("'Army' go on changing it"));
        }

        [Test]
        public void An_object_stays_while_any_table_lists_it()
        {
            var (scope, ann) = (new AliasScope(), new object[] { new Actor("Ann") });
            var (day, night) = (Load(scope, null, ("Guards", ann)), Load(scope, null, ("Guards", ann)));
            day.Unload();
            Assert.That(Names(scope.All<Actor>("Guards")), Is.EqualTo("Ann"));
            night.Unload();
            Assert.That(scope.All<Actor>("Guards").Count, Is.EqualTo(0));

            // What code has put back is no longer the table's.
            day = Load(scope, null, ("Guards", ann));
            scope.Remove("Guards", ann[0]);
            scope.Add("Guards", ann[0]);
            day.Unload();
            Assert.That(Names(scope.All<Actor>("Guards")), Is.EqualTo("Ann"));
        }

        [Test]
        public void A_table_that_a_listener_disables_while_it_loads_leaves_nothing_behind()
        {
            var scope = new AliasScope();
            var roster = new Roster(scope, null);
            scope.Joined += (_, _) => roster.Unload();
            roster.Load(new[] { ("Army", (IReadOnlyList<object>)new[] { "Ann", "Bo" }) }, _ => false);
            Assert.That(scope.All<object>("Army").Count, Is.EqualTo(0));
        }

        [Test]
        public void A_loop_stays_right_while_objects_join_and_leave()
        {
            var (scope, seen) = (new AliasScope(), new List<Actor>());
            var actors = Enumerable.Range(0, 200).Select(_ => new Actor("a")).ToArray();
            Array.ForEach(actors, actor => scope.Add("Army", actor));
            foreach (var actor in scope.All<Actor>("Army"))
            {
                scope.Remove("Army", actor);
                scope.Remove("Army", actors[(2 * seen.Count) + 1]);
                scope.Add("Army", new Pikeman("new"));
                seen.Add(actor);
            }

            Assert.That(seen.SequenceEqual(actors.Where((_, index) => index % 2 == 0)), Is.True);
            Assert.That(new[] { scope.All<Actor>("Army").Count, scope.All<Pikeman>("Army").Count }, Is.EqualTo(new[] { 100, 100 }));
        }

        [Test]
        public void A_look_up_allocates_nothing()
        {
            var (quest, bo) = (new AliasScope(new AliasScope()), new Pikeman("Bo"));
            quest.Add("Войско", new Actor("Ann"));
            quest.Add("Войско", bo);
            int LookUp()
            {
                var found = quest.All<Actor>("ВОЙСКО").Count
                    + (quest.First<IArmed>("Войско") == bo && quest.Contains("войско", bo) ? 1 : 0);
                foreach (var pikeman in quest.All<Pikeman>("Войско"))
                    found += pikeman.Name.Length;
                return found + (quest.IsDefined("Other") ? 100 : AliasScope.Named("Ambush").Name.Length);
            }

            var sum = LookUp();
            Assert.That(Allocated(999, () => sum += LookUp()), Is.EqualTo(0));
            Assert.That(sum, Is.EqualTo(11000));
        }

        [Test]
        public void A_bad_entry_is_reported_and_the_rest_still_load()
        {
            var (scope, problems) = (new AliasScope(), new List<string>());
            scope.Joined += (_, member) => _ = member is Pikeman ? throw new InvalidOperationException() : scope.First<object>("Late")
                .ToString();
            scope.Add("Late", "first");
            Load(scope, problems, (" ", new object[] { "lost" }), ("Army", new object[] { null, new Pikeman("Bo"), new Actor("Ann") }),
                ("army ", new object[] { new Actor("Cy") { IsDestroyed = true }, new Actor("Di") }));

            Assert.That(Names(scope.All<Actor>("Army")), Is.EqualTo("Bo Ann Di"));
            Assert.That(problems, Is.EqualTo(new[]
            {
                "Entry 0 has no name, and was left out.", "The alias 'army' is listed twice. It has the objects of both entries.",
                "Object 0 of the alias 'Army' is missing, and was left out.", "A listener to the alias 'Army' failed.",
                "Object 0 of the alias 'Army' is missing, and was left out.",
            }));
        }

        [Test]
        public void A_wave_is_gone_only_after_it_has_spawned_and_died_and_not_when_its_table_unloads()
        {
            var (scope, gone, orc) = (new AliasScope(), new GoneCondition { who = "Wave" }, new Actor("Orc"));
            var roster = Load(scope, null, ("Wave", new object[] { "marker" }));
            string State() => $"{new AliveCondition { who = "Wave" }.IsMet(scope)} {gone.IsMet(scope)}";

            Assert.That(State(), Is.EqualTo("False False"));
            roster.HandOver("marker", orc);
            Assert.That(State(), Is.EqualTo("True False"));
            orc.IsDestroyed = true;
            Assert.That(State(), Is.EqualTo("False True"));
            roster.HandOver("marker", new Actor("Troll"));
            roster.Unload();
            Assert.That(State(), Is.EqualTo("False False"));
        }

        [Test]
        public void A_gate_opens_when_its_conditions_begin_to_hold_and_reports_a_broken_one_once()
        {
            var (scope, problems) = (new AliasScope(), new List<string>());
            var (gate, conditions) = (new TriggerGate((text, _) => problems.Add(text)), new[] { new AliveCondition { who = "Army" } });
            string Twice(bool isOnce, bool isPolled) =>
                $"{gate.Passes(conditions, scope, isOnce, isPolled)} {gate.Passes(conditions, scope, isOnce, isPolled)}";

            Assert.That(Twice(false, true), Is.EqualTo("False False"));
            Assert.That(problems.Single(), Is.EqualTo("Condition 0 (AliveCondition) failed: No loaded table defines the alias 'Army'."));
            scope.Add("Army", "Ann");
            Assert.That(Twice(false, true), Is.EqualTo("True False"));
            Assert.That(Twice(false, false), Is.EqualTo("True True"));
            gate.Rearm();
            Assert.That(Twice(true, false), Is.EqualTo("True False"));
            Assert.That(gate.Passes(new AliasCondition[1], scope, false, false), Is.False);
            Assert.That(problems.Last(), Does.Contain("its class is missing"));
        }

        // Apart from the assertion, one of whose boxes NativeAOT would otherwise make between the two readings.
        [MethodImpl(MethodImplOptions.NoInlining)]
        private static long Allocated(int times, Action action)
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            for (var i = 0; i < times; i++)
                action();
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        private static string Names(IEnumerable<Actor> actors) => string.Join(" ", actors);

        private static Roster Load(AliasScope scope, List<string> problems, params (string, IReadOnlyList<object>)[] entries)
        {
            var roster = new Roster(scope, (text, _) => problems.Add(text));
            roster.Load(entries, member => member is "marker");
            return roster;
        }
    }
}
