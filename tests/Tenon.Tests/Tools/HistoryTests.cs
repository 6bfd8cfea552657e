using Tenon.Model.Tools;

namespace Tenon.Tests.Tools;

internal sealed class HistoryTests
{
    // Letters are selected, "." selects nothing, "<" and ">" step, "-a" deletes and "+a" restores. Each step gives letters or "!".
    [TestCase("< >", "! !")]
    [TestCase("a b c < < < > > >", "b a ! b c !")]
    [TestCase("a b c < < d > <", "b a ! a")]
    [TestCase("a ab ba <", "a")]
    [TestCase("a b . < <", "b a")]
    [TestCase("a b < . >", "a b")]
    [TestCase("a b c -b < +b >", "a b")]
    [TestCase("a bc d -b < < > >", "c a c d")]
    [TestCase("x a b a -b <", "x")]
    [TestCase("a b -b . <", "a")]
    public void Selections_are_stepped_through_as_pages_are(string script, string expected)
    {
        var (history, gone, shown) = (new SelectionHistory<char>(), new HashSet<char>(), new List<string>());
        bool Exists(char id) => !gone.Contains(id);
        foreach (var word in script.Split(' '))
        {
            if (word is "<" or ">")
            {
                var can = history.CanStep(word == "<" ? -1 : 1, Exists);
                var ids = history.Step(word == "<" ? -1 : 1, Exists);
                Assert.That(can, Is.EqualTo(ids != null));
                shown.Add(ids == null ? "!" : new string(ids));
                if (ids != null)
                    history.Record(ids, Exists);
            }
            else if (word[0] is '-' or '+')
            {
                gone.SymmetricExceptWith([word[1]]);
            }
            else
            {
                history.Record([.. word.Trim('.')], Exists);
            }
        }

        Assert.That(string.Join(' ', shown), Is.EqualTo(expected));
    }

    [Test]
    public void Only_the_latest_selections_are_kept()
    {
        var (history, oldest) = (new SelectionHistory<long>(), 0L);
        for (var id = 1L; id <= 250; id++)
            history.Record([id << 32], _ => true);
        while (history.Step(-1, _ => true) is { } ids)
            oldest = ids[0];
        Assert.That(oldest, Is.EqualTo(151L << 32));
    }

    [Test]
    public void Commands_follow_the_count_in_order_and_a_new_one_ends_the_redo()
    {
        var (history, log) = (new CommandHistory(), "");
        void Run(string name) => history.Run(() => log += name.ToUpperInvariant(), () => log += name);
        Array.ForEach(["a", "b", "c"], Run);
        Array.ForEach([3, 0, 2], done => history.MoveTo(done, error => throw error));
        Run("d");
        Array.ForEach([9, 1], done => history.MoveTo(done, error => throw error));
        Assert.That(log, Is.EqualTo("ABCcbaABDdb"));
    }

    [Test]
    public void A_command_that_throws_or_nests_leaves_the_history_sound()
    {
        var (history, value, errors) = (new CommandHistory(), 0, new List<Exception>());
        history.Run(() => value++, () => value--);
        Assert.That(() => history.Run(() => throw new IOException(), () => value = 99), Throws.InstanceOf<IOException>());
        Assert.That(() => history.Run(() => history.Run(() => value = 99, () => { }), () => { }), Throws.InvalidOperationException);
        history.Run(() => { }, () => throw new IOException());
        history.MoveTo(0, errors.Add);
        Assert.That((value, history.Done, errors.Count), Is.EqualTo((0, 0, 1)));
    }
}
