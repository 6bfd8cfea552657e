using Tenon;
using Tenon.Generated;
using UnityEngine;
using UnityEngine.UI;

namespace Skirmish.Tests;

/// <summary>The scene as it is saved, played through its buttons.</summary>
internal sealed class SceneTests : SavingTest
{
    [Test]
    public void Every_file_has_the_fields_that_Unity_would_save_and_its_links_lead_somewhere()
    {
        var files = Directory.GetFiles(SampleAssets.Root, "*", SearchOption.AllDirectories)
            .Where(path => Path.GetExtension(path) is ".asset" or ".prefab" or ".unity");
        var scripts = typeof(Unit).Assembly.ExportedTypes.Where(type => type.IsSubclassOf(typeof(UnityEngine.Object)));
        Assert.That(files.SelectMany(path => SampleAssets.Create(path).Values).Select(item => item?.GetType()), Is.SupersetOf(scripts));
    }

    [Test]
    public void A_wave_comes_through_the_markers_into_their_aliases_and_its_script_is_played()
    {
        Slot.Save(new SaveGame { wavesWon = 1 });
        using var stage = new Stage();
        Assert.That(NamesIn(Aliases.Enemies), Are.These("Wraith (6, 1)", "Ghoul (6, 0)"));
        Assert.That(NamesIn(Aliases.Leader), Are.These("Wraith (6, 1)"));
        Assert.That(NamesIn(Aliases.Heroes), Are.These("Soldier (1, 1)", "Archer (0, 1)"));
        Assert.That(stage.Units.Select(unit => unit.Fighter.Team), Are.These(Team.Heroes, Team.Heroes, Team.Enemies, Team.Enemies));
        Assert.That(stage.Find<Image>("Banner").sprite.name, Is.EqualTo("Procession"));

        var wraith = stage.Units.Single(unit => unit.name == "Wraith");
        Assert.That(ViewOf(wraith).Highlighted);
        Assert.That(stage.NextHero().name, Is.EqualTo("Archer"));
        Assert.That(ViewOf(wraith).Highlighted, Is.False);
        Assert.That(stage.Captions, Are.These("Wraith: You are standing on my grave.",
            "Soldier: Steel will not do much against that one. Use fire!", "Archer: choose an ability."));
    }

    [Test]
    public void A_turn_is_an_ability_and_then_a_target_which_the_keyboard_is_taken_to()
    {
        Slot.Save(new SaveGame { wavesWon = 1 });
        using var stage = new Stage();
        var (archer, wraith) = (stage.NextHero(), stage.Units.Single(unit => unit.name == "Wraith"));
        Assert.That(Selectable.Selected.name, Is.EqualTo("Ability 1"));
        stage.Press("Ability 1");
        Assert.That(stage.Caption, Is.EqualTo("Shoot cannot be used now."));

        stage.Press("Ability 3");
        Assert.That(Selectable.Selected.gameObject, Is.SameAs(wraith.gameObject));
        stage.Press("Soldier");
        Assert.That(stage.Caption, Is.EqualTo("The target must be a foe."));
        stage.Press(wraith);
        Assert.That(wraith.Summary, Is.EqualTo("Wraith: 4 of 7 health, burning\nResists Steel\nWeak to Fire\nResists Shadow"));
        Assert.That(ViewOf(archer).Animator.GetBool(UnitAnimator.Parameters.Attack));
        Assert.That(ViewOf(wraith).Animator.GetBool(UnitAnimator.Parameters.Hurt));

        Assert.That(stage.NextHero().name, Is.EqualTo("Soldier"));
        Assert.That(((RectTransform)wraith.transform).anchoredPosition, Is.EqualTo(new Vector2(4.5f * 128, 1.5f * 128)));
        Assert.That(stage.Find<AbilityButton>("Ability 4").gameObject.activeSelf, Is.False);
    }

    [Test]
    public void A_new_game_has_one_potion()
    {
        using var stage = new Stage();
        var archer = stage.NextHero().Fighter;
        archer.Hurt(7, Element.Steel);
        stage.Press("Bag");
        Assert.That((archer.Health, stage.NextHero().name), Is.EqualTo((8, "Soldier")));
        stage.Press("Bag");
        Assert.That(stage.Caption, Is.EqualTo("There is no potion left."));
    }

    [Test]
    public void All_three_waves_can_be_won_and_each_is_saved_with_its_loot_and_perk()
    {
        for (var wave = 1; wave <= 3; wave++)
        {
            using var stage = new Stage();
            while (stage.NextHero() is { } hero)
                Fight(stage, hero);
            Assert.That(Slot.Load(Assert.Fail)?.wavesWon, Is.EqualTo(wave), string.Join("\n", stage.Captions));
            Assert.That(stage.Captions[^2], Is.EqualTo("Soldier: That is the last of them."));
            Assert.That(stage.Captions[^1], Does.StartWith("Found "));
            Assert.That(stage.Units.Where(unit => unit.CompareTag(Tags.Enemy)).Select(unit => unit.gameObject.activeSelf), Is.All.False);
        }

        var game = Slot.Load(Assert.Fail);
        Assert.That((game.bag[Items.Bone.Id], game.bag[Items.Ectoplasm.Id]), Is.EqualTo((4, 3)));
        using var again = new Stage();
        Assert.That(again.Find<Unit>("Soldier").Fighter.MaxHealth, Is.EqualTo(18));
        Assert.That(again.Find<Party>("Battle").Belongings, Does.Contain("4 x Bone, worth 1 each").And.Contain("Toughness"));
    }

    [Test]
    public void Heroes_who_do_nothing_lose_and_nothing_is_saved()
    {
        using var stage = new Stage();
        while (stage.NextHero() != null)
            stage.Press("End Turn");
        Assert.That(NamesIn(Aliases.Heroes), Is.Empty);
        Assert.That(SavePath, Does.Not.Exist);
    }

    [Test]
    public void The_leaders_fall_sets_the_rest_on_fire()
    {
        Slot.Save(new SaveGame { wavesWon = 2 });
        using var stage = new Stage();
        stage.NextHero();
        Assert.That(stage.Units.Select(unit => unit.Fighter.IsBurning), Is.All.False);
        AliasScope.Global.First<Unit>(Aliases.Leader).Fighter.Hurt(99, Element.Fire);
        stage.Press("End Turn");
        stage.NextHero();
        Assert.That(AliasScope.Global.All<Unit>(Aliases.Enemies).Select(unit => unit.Fighter.IsBurning), Are.These(true, true));
    }

    [Test]
    public void A_line_that_fails_names_its_place_and_does_not_hold_the_battle_up()
    {
        using var stage = new Stage();
        stage.NextHero();
        var director = stage.Find<Director>("Battle");
        Assert.That(() => director.Play(new TextAsset("say Leader Boo") { name = "Late" }),
            Throws.TypeOf<CommandException>().With.Message.StartWith("Late:1:5"));
        Assert.That(director.IsPlaying, Is.False);
    }

    /// <summary>Uses the last ability that has a target, with Advance as the last resort, on the target that is offered.</summary>
    private static void Fight(Stage stage, Unit hero)
    {
        foreach (var (index, _) in hero.Abilities.Index().Reverse().OrderBy(ability => ability.Item.name == "Advance"))
        {
            stage.Press($"Ability {index + 1}");
            if (stage.Caption.EndsWith("choose a target.", StringComparison.Ordinal))
            {
                stage.Press(Selectable.Selected);
                return;
            }
        }

        stage.Press("End Turn");
    }

    private static UnitAnimator ViewOf(Unit unit) => new(unit.gameObject.GetComponent<Animator>());

    private static IEnumerable<string> NamesIn(AliasId alias) =>
        AliasScope.Global.All<Unit>(alias).Select(unit => $"{unit.name} {unit.Fighter.Cell}");
}
