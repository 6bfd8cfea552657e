using System;
using System.Linq;
using System.Runtime.CompilerServices;
using NUnit.Framework;
using Tenon.Linking;

namespace Tenon.Tests.Members
{
    public sealed class MemberTests
    {
        private const string Space = "Tenon.Tests.Members.";

        private delegate bool Taking(out int count);

        [Test]
        public void Fields_properties_and_methods_are_read_and_written()
        {
            var hero = new Hero();
            Member.Setter<int>(hero, "health")(7);
            Member.Setter<string>(hero, "Name")("Bo");
            Member.Setter<float>(hero, "energy")(2);
            Member.Setter<int>(hero, "Heal(int)")(1);
            Member.Setter<object>(typeof(Hero), "s_count")(3);
            Assert.That((hero.health, hero.Name, hero.Energy, Hero.s_count), Is.EqualTo((8, "Bo", 2f, 3)));
            Assert.That((Member.Getter<int>(hero, "health")(), Member.Getter<object>(hero, "Energy")(),
                Member.Getter<int>(hero, " Name . Length ")()),
                Is.EqualTo((8, (object)2f, 2)));
            Assert.That(Member.Method<Func<int, int, int>>(typeof(Hero), "Add")(2, 3), Is.EqualTo(5));
        }

        [Test]
        public void A_path_is_followed_anew_each_time_and_writes_through_structs()
        {
            var hero = new Hero();
            var (x, setX) = (Member.Getter<float>(hero, "body.Position.x"), Member.Setter<float>(hero, "body.Position.x"));
            setX(1);
            hero.body = new Body { Position = new Point { tag = 9, x = 4 } };
            Assert.That(x(), Is.EqualTo(4));
            setX(5);
            Member.Setter<Element>(hero, "body.Position.element")(Element.Storm);
            Member.Setter<int>(hero, "stats.level")(6);
            new Binding(hero, typeof(Hero), "body.Position.Flip()", null).Invoke(Array.Empty<object>());
            Assert.That((hero.body.Position.tag, hero.body.Position.x, hero.body.Position.element, hero.stats.level),
                Is.EqualTo(((byte)9, -5f, Element.Storm, 6)));
            Assert.That(Member.Getter<float>(hero, "body.Position.Twice")(), Is.EqualTo(-10));

            var loud = new LoudBody();
            Member.Setter<float>(loud, "Position.x")(3);
            Assert.That(loud.Position.x, Is.EqualTo(3));
        }

        [Test]
        public void A_signature_picks_its_overload_among_any_others()
        {
            var hero = new Hero();
            Member.Method<Action>(hero, "Heal()")();
            Member.Method<Action<float>>(hero, "Heal(float)")(1);
            Member.Method<Action<int>>(hero, "Heal( System.Int32 )")(1);
            Assert.That((string.Join(" ", hero.log), hero.health), Is.EqualTo(("() float", 11)));
        }

        [Test]
        public void Extension_and_closed_generic_methods_work()
        {
            var hero = new Hero { body = new Body { Position = new Point { x = 3 } } };
            Assert.That(Member.Method<Func<int, int>>(hero, $"({Space}HeroExtensions)Scaled(int)")(3), Is.EqualTo(30));
            Assert.That(Member.Getter<float>(hero, $"body.Position.({Space}HeroExtensions)Half()")(), Is.EqualTo(1.5f));
            Assert.That(Member.Getter<string>(hero, $"NameOf<{Space}Body>()")(), Is.EqualTo(hero.NameOf<Body>()));
        }

        [Test]
        public void A_member_that_only_text_names_runs_with_value_types_in_and_out()
        {
            var rows = StoredArguments.Rows("1", new Point { x = 3 }).Prepend(new ArgumentRow("0", 1, "", null)).ToArray();
            var (binding, passed) = (new Binding(new Hero(), typeof(Hero), $"Hit({Space}Element,{Space}Point,int)", null),
                new Cell<Element> { Value = Element.Ice });
            Assert.That(new Call(binding, StoredArguments.Cells(binding, rows, new Cell[] { passed })).AsFunc<int>()(),
                Is.EqualTo(1 + 3 * 2));
        }

        [Test]
        public void Typed_uses_allocate_nothing()
        {
            var hero = new Hero();
            var (health, setLevel, name) = (Member.Getter<int>(hero, "health"), Member.Setter<int>(hero, "health"),
                Member.Getter<string>(hero, "Name"));
            var hit = Member.Method<Func<Element, Point, int, int>>(hero, "Hit");
            Assert.That(Allocated(() => setLevel(health() + name().Length + hit(Element.Ice, default, 1))), Is.Zero);
        }

        [Test]
        public void So_do_paths_and_stored_calls_where_the_runtime_can_make_generic_code()
        {
            var hero = new Hero();
            var (x, setX, level) = (Member.Getter<float>(hero, "body.Position.x"), Member.Setter<float>(hero, "body.Position.x"),
                Member.Getter<int>(hero, "stats.level"));
            var binding = new Binding(hero, typeof(Hero), "Hit", null);
            var hit = new Call(binding,
                StoredArguments.Cells(binding, new[] { new ArgumentRow("0", 0, "2", null), new ArgumentRow("1.x", 0, "1.5", null) },
                Array.Empty<Cell>())).AsAction();
            var bytes = Allocated(() =>
            {
                setX(x() + 1 + level());
                hit();
            });
            Assert.That((hero.body!.Position.x, hero.health), Is.EqualTo((2f, 4)));
            if (RuntimeFeature.IsDynamicCodeSupported)
                Assert.That(bytes, Is.Zero);
        }

        [Test]
        public void A_path_follows_its_owner_when_that_is_replaced()
        {
            var hero = new Hero();
            var (first, second) = (hero.body, new Body());
            var (x, setX) = (Member.Getter<float>(hero, "body.Position.x"), Member.Setter<float>(hero, "body.Position.x"));
            setX(x() + 1);
            hero.body = second;
            setX(x() + 5);
            hero.body = first;
            Assert.That((x(), second.Position.x), Is.EqualTo((1f, 5f)));
        }

        [TestCase("helth", "has no member 'helth'")]
        [TestCase("Heal", "Name one of them")]
        [TestCase("Heal(long)", "only Heal() and Heal(int) and Heal(float)")]
        [TestCase("Name", "it is string, not int")]
        [TestCase("Heal()", "it gives no value")]
        [TestCase("body.Position.y", "Point has no member 'y'")]
        [TestCase("NameOf<Gone>()", "the type Gone is missing")]
        [TestCase("(Gone)Scaled(int)", "the class Gone is missing")]
        public void A_broken_path_names_the_class_and_member_and_binds_to_nothing_else(string path, string reason) =>
            Assert.That(Refusal(() => Member.Getter<int>(new Hero(), path)), Does.Contain("Hero." + path).And.Contain(reason));

        [Test]
        public void A_former_name_is_followed()
        {
            var hero = new Hero();
            Assert.That((Member.Getter<float>(hero, "mana")(),
                Member.Method<Func<Element, Point, int, int>>(hero, "Strike")(Element.Storm, default, 0)), Is.EqualTo((0.5f, 2)));
        }

        [Test]
        public void So_is_that_of_a_field_which_became_a_property() =>
            Assert.That(Member.Getter<float>(new Desk(), "heat")(), Is.EqualTo(2));

        [Test]
#if NET
        [System.Diagnostics.CodeAnalysis.DynamicDependency("ToString", typeof(Enum))]
#endif
        public void Values_are_boxed_where_a_member_needs_that()
        {
            var desk = new Desk();
            var isDue = Member.Getter<bool>(desk, "due.HasValue");
            Assert.That(isDue(), Is.False);
            Member.Setter<int>(desk, "due")(3);
            Member.Setter<int>(desk, "Log")(4);
            Assert.That((isDue(), desk.due, desk.Heard, Member.Getter<string>(desk, "mood.ToString()")()),
                Is.EqualTo((true, (int?)3, "4", "Ice")));

            var hero = new Hero();
            Member.Setter<object>(hero, "Heal(int)")(2);
            var sum = new Binding(null, typeof(Hero), "Add", null);
            Assert.That(new Call(sum, new[] { Cell.Of(typeof(int), hero.health), Cell.Of(typeof(int), 1) }).AsFunc<object>()(),
                Is.EqualTo(13));
            Assert.That(Refusal(() => Member.Method<Action<int>>(desk, "Log")), Does.Contain("does not fit"));
            Assert.That(Refusal(() => Member.Method<Func<int, int, object>>(typeof(Hero), "Add")), Does.Contain("does not fit"));
        }

        [Test]
        public void A_signature_with_a_parameter_by_reference_can_be_read_back()
        {
            var stored = Hop.StepOf(typeof(Desk).GetMethod(nameof(Desk.TryTake)), isExtension: false).ToString();
            Assert.That(Member.Method<Taking>(new Desk { due = 5 }, stored)(out var count) ? count : 0, Is.EqualTo(5));
        }

        [Test]
        public void An_empty_text_in_a_stored_argument_does_not_give_way_to_its_initializer()
        {
            var desk = new Desk();
            var binding = new Binding(desk, typeof(Desk), "Post", null);
            var rows = StoredArguments.Rows("0", new Letter { title = "", stats = { level = 4 } }).ToArray();
            new Call(binding, StoredArguments.Cells(binding, rows, Array.Empty<Cell>())).AsAction()();
            Assert.That(desk.Heard, Is.EqualTo("[] 4"));
        }

        [Test]
        public void What_cannot_be_done_says_why_and_a_members_own_error_comes_out_as_it_is()
        {
            var hero = new Hero();
            Assert.That(Refusal(() => Member.Setter<float>(hero, "body.Origin.x")), Does.Contain("'Origin' cannot be set"));
            Assert.That(Refusal(() => Member.Setter<object>(hero, "health")("ten")), Does.Contain("takes int, not string"));
            Assert.That(Refusal(() => Member.Getter<int>(typeof(Hero), "health")), Does.Contain("needs an object"));
            Assert.That(Refusal(() => Member.Method<Action>(hero, "Heal(int)")), Does.Contain("does not fit"));
            foreach (var malformed in new[] { "", "a..b", "Heal(", "a b", string.Join(".", Enumerable.Repeat("a", 33)) })
                Assert.That(Refusal(() => Member.Getter<int>(hero, malformed)), Does.Contain("member's path"));
            var x = Member.Getter<float>(hero, "body.Position.x");
            hero.body = null;
            Assert.That(Refusal(() => x()), Does.Contain("'body' is null"));
            Assert.Throws<InvalidOperationException>(() => new Binding(hero, typeof(Hero), "Fail", null).Invoke(Array.Empty<object>()));
        }

        [TestCase("2", 0, "1,5", "'1,5' is not int")]
        [TestCase("1.y", 0, "1", "no member 'y'")]
        [TestCase("3", 0, "1", "no parameter for the stored argument '3'")]
        [TestCase("2", 1, "", "the caller's argument 1 is none")]
        public void A_stored_argument_that_does_not_fit_is_refused(string key, int passed, string text, string reason) => Assert.That(
            Refusal(() => StoredArguments.Cells(new Binding(new Hero(), typeof(Hero), "Hit", "Ada"),
                new[] { new ArgumentRow(key, passed, text, null) }, Array.Empty<Cell>())),
            Does.Contain("Hero.Hit of 'Ada'").And.Contain(reason));

        private static string Refusal(TestDelegate action) => Assert.Throws<TenonException>(action).Message;

        private static long Allocated(Action action)
        {
            action();
            var before = GC.GetAllocatedBytesForCurrentThread();
            action();
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }
    }
}
