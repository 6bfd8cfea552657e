namespace Skirmish.Tests;

/// <summary>The engine-free rules, with the abilities as their assets have them.</summary>
internal sealed class TurnTests
{
    private Board _board;
    private Encounter _encounter;

    [SetUp]
    public void Clear() => _encounter = new Encounter(_board = new Board(7, 3));

    [Test]
    public void A_round_is_played_fastest_first_with_resistances_fire_and_cooldowns()
    {
        var wraith = Add(Team.Enemies, 3, 1, speed: 6, "Drain", "Advance");
        var archer = Add(Team.Heroes, 0, 1, speed: 7);
        wraith.Resistances[Element.Fire] = -0.5f;

        Assert.That(_encounter.BeginTurn(), Is.SameAs(archer));
        _encounter.Use(Ability("Fire Arrow"), wraith);
        _encounter.EndTurn();
        Assert.That((wraith.Health, wraith.IsBurning), Is.EqualTo((7, true)));

        Assert.That(_encounter.BeginTurn(), Is.SameAs(wraith));
        _encounter.UseFirstAbility();
        _encounter.EndTurn();
        Assert.That((wraith.Cell, wraith.Health, archer.Health), Is.EqualTo((new Cell(1, 1), 5, 10)), "It advances and burns.");

        Assert.That(_encounter.BeginTurn(), Is.SameAs(archer));
        Assert.That(archer.TurnsUntilReady(Ability("Fire Arrow")), Is.EqualTo(2));
        Assert.That(() => _encounter.Use(Ability("Fire Arrow"), wraith),
            Throws.InvalidOperationException.With.Message.Contain("not ready"));
        _encounter.EndTurn();

        _encounter.BeginTurn();
        _encounter.UseFirstAbility();
        _encounter.EndTurn();
        Assert.That((archer.Health, wraith.Health, wraith.IsBurning), Is.EqualTo((8, 4, false)), "It drains 2, regains 1 and burns for 2.");
        Assert.That((archer.TurnsUntilReady(Ability("Fire Arrow")), _encounter.IsOver), Is.EqualTo((1, false)));
    }

    [TestCase("Slash", 1, 0, null)]
    [TestCase("Slash", 1, 1, "The target must be 1 away.")]
    [TestCase("Fire Arrow", 1, 0, "The target must be 2 to 6 away.")]
    [TestCase("Fire Arrow", 6, 0, null)]
    [TestCase("Fire Arrow", 2, 1, "The target must be in the same row.")]
    [TestCase("Mend", 1, 0, "The target must be an ally.")]
    public void Every_condition_must_hold(string ability, int column, int row, string reason)
    {
        Add(Team.Heroes, 0, 0, speed: 9);
        var foe = Add(Team.Enemies, column, row);
        _encounter.BeginTurn();
        Assert.That(_encounter.WhyNot(Ability(ability), foe), Is.EqualTo(reason));
    }

    [Test]
    public void Only_the_wounded_are_mended_and_never_beyond_their_health()
    {
        var hero = Add(Team.Heroes, 0, 0);
        _encounter.BeginTurn();
        hero.Hurt(4, Element.Steel);
        Assert.That(_encounter.TargetsOf(Ability("Mend")), Is.Empty);
        hero.Hurt(1, Element.Steel);
        _encounter.Use(Ability("Mend"), hero);
        hero.Heal(3);
        Assert.That(hero.Health, Is.EqualTo(10));
    }

    [Test]
    public void A_shove_ends_in_the_corner_and_no_two_share_a_cell()
    {
        Add(Team.Heroes, 5, 2, speed: 9);
        var (foe, other) = (Add(Team.Enemies, 6, 2), Add(Team.Enemies, 6, 0));
        _encounter.BeginTurn();
        _encounter.Use(Ability("Shove"), foe);
        Assert.That((foe.Cell, foe.Health, other.Cell), Is.EqualTo((new Cell(6, 1), 8, new Cell(6, 0))));
        Assert.That(() => Add(Team.Enemies, 6, 1), Throws.ArgumentException.With.Message.Contain("(6, 1)"));
        Assert.That(() => Add(Team.Enemies, 7, 1), Throws.ArgumentException);
    }

    [Test]
    public void The_fallen_stay_down_and_the_last_of_a_team_ends_the_battle()
    {
        var (hero, first, second) = (Add(Team.Heroes, 0, 0), Add(Team.Enemies, 1, 0, speed: 9), Add(Team.Enemies, 2, 0));
        first.Hurt(99, Element.Steel);
        first.Heal(5);
        Assert.That((first.Health, _encounter.BeginTurn(), _encounter.IsOver), Is.EqualTo((0, hero, false)));
        second.Hurt(10, Element.Steel);
        Assert.That(_encounter.IsOver);
    }

    [Test]
    public void Each_ability_has_effects_of_its_own_and_describes_itself_by_them()
    {
        Assert.That("Slash Shove".Split(' ').Select(name => Ability(name).OnTarget.OfType<Damage>().Single().amount), Are.These(3, 2));
        Assert.That(Ability("Drain").Description,
            Is.EqualTo("Drain\nThe target must be 1 to 2 away.\nThe target takes 2 Shadow damage.\nThe user regains 1 health."));
    }

    [Test]
    public void Loot_drops_as_often_as_its_dictionary_says()
    {
        var (table, dice) = (SampleAssets.Load<LootTable>("Loot/Wraith Loot.asset"), new Random(1));
        var drops = Enumerable.Range(0, 2000).SelectMany(_ => table.Roll(dice)).CountBy(item => item.name).ToDictionary();
        Assert.That(drops["Ectoplasm"], Is.EqualTo(2000));
        Assert.That(new[] { drops["Potion"], drops["Crown"] }, Is.EqualTo(new[] { 1000, 200 }).Within(60));
    }

    private static Ability Ability(string name) => SampleAssets.Load<Ability>($"Abilities/{name}.asset");

    private Fighter Add(Team team, int column, int row, int speed = 1, params string[] abilities)
    {
        var fighter = new Fighter("Someone", team, 10) { Speed = speed };
        fighter.Abilities.AddRange(abilities.Select(Ability));
        _board.Add(fighter, new Cell(column, row));
        return fighter;
    }
}
