using Skirmish.Tooltips;
using UnityEngine;
using UnityEngine.EventSystems;
using UnityEngine.UI;

namespace Skirmish.Tests;

internal sealed class TooltipTests : SavingTest
{
    private const string A = "A", B = "B";

    private static readonly Area Screen = new(10, 20, 800, 600);

    private TooltipTimer<string> _timer;

    [SetUp]
    public void Reset() => _timer = new TooltipTimer<string>(delay: 2, grace: 1);

    [Test]
    public void It_shows_after_the_delay_and_until_attention_leaves([Values] Attention by)
    {
        _timer.Enter(A, by, 10);
        Assert.That((_timer.Shown(11.9f), _timer.Shown(12), _timer.Shown(99), _timer.By), Is.EqualTo(((string)null, A, A, by)));
        _timer.Leave(A, by, 99);
        Assert.That(_timer.Shown(99), Is.Null);
    }

    [TestCase(1, 1.5f, 3.5f, Description = "passed over before it showed")]
    [TestCase(3, 4, 4, Description = "within the grace")]
    [TestCase(3, 4.5f, 6.5f, Description = "after the grace")]
    public void The_next_one_waits_unless_one_has_just_been_open(float left, float entered, float shows)
    {
        _timer.Enter(A, Attention.Pointer, 0);
        _timer.Leave(A, Attention.Pointer, left);
        _timer.Enter(B, Attention.Pointer, entered);
        Assert.That((_timer.Shown(shows - 0.1f), _timer.Shown(shows)), Is.EqualTo(((string)null, B)));
    }

    [Test]
    public void The_keyboard_takes_over_from_the_pointer_whose_leaving_then_closes_nothing([Values(A, B)] string focused)
    {
        _timer.Enter(A, Attention.Pointer, 0);
        _timer.Enter(focused, Attention.Keyboard, 3);
        _timer.Leave(A, Attention.Pointer, 3);
        Assert.That((_timer.Shown(3), _timer.By), Is.EqualTo((focused, Attention.Keyboard)));
    }

    [Test]
    public void A_dismissed_one_stays_closed_and_gives_no_grace()
    {
        _timer.Enter(A, Attention.Keyboard, 0);
        _timer.Dismiss();
        Assert.That(_timer.Shown(5), Is.Null);
        _timer.Leave(A, Attention.Keyboard, 5);
        _timer.Enter(B, Attention.Keyboard, 5);
        Assert.That((_timer.Shown(5), _timer.Shown(7)), Is.EqualTo(((string)null, B)));
    }

    [TestCase(300, 300, 200, 100, 300, 195, Description = "below")]
    [TestCase(300, 125, 200, 100, 300, 20, Description = "just room below")]
    [TestCase(300, 124, 200, 100, 300, 149, Description = "above")]
    [TestCase(790, 300, 200, 100, 610, 195, Description = "at the right edge")]
    [TestCase(-50, 300, 200, 100, 10, 195, Description = "a control partly off the screen")]
    [TestCase(300, 400, 200, 500, 300, 20, Description = "room on neither side")]
    [TestCase(300, 300, 900, 700, 10, -80, Description = "larger than the screen")]
    public void It_is_placed_beside_its_anchor(float x, float y, float width, float height, float left, float bottom) =>
        Assert.That(TooltipPlacement.Place(width, height, new Area(x, y, 20, 20), Screen, gap: 5),
            Is.EqualTo(new Area(left, bottom, width, height)));

    [Test]
    public void Wherever_the_pointer_is_it_stays_on_the_screen_and_clear_of_the_cursor()
    {
        var faults =
            from x in Enumerable.Range(-2, 45)
            from y in Enumerable.Range(-2, 35)
            let cursor = new Area(x * 20, y * 20, 24, 24)
            let place = TooltipPlacement.Place(300, 250, cursor, Screen, gap: 5)
            where place.Left < Screen.Left || place.Right > Screen.Right || place.Bottom < Screen.Bottom || place.Top > Screen.Top
                || (place.Top > cursor.Bottom && place.Bottom < cursor.Top)
            select (x, y);
        Assert.That(faults, Is.Empty);
    }

    [Test]
    public void In_the_scene_it_follows_the_pointer_and_its_bound_member()
    {
        using var stage = new Stage();
        var (box, label) = PanelOf(stage);
        var soldier = stage.Find<TooltipSource>("Soldier");
        soldier.OnPointerEnter(PointerAt(100, 400));
        stage.Frame();
        Assert.That(box.gameObject.activeSelf, Is.False);
        stage.Frame();
        Assert.That((box.gameObject.activeSelf, label.text, box.position),
            Is.EqualTo((true, "Soldier: 16 of 16 health", new Vector3(100, 400 - 24 - 6 - 50, 0))));

        stage.Find<Unit>("Soldier").Fighter.Hurt(3, Element.Steel);
        soldier.OnPointerMove(PointerAt(1270, 30));
        stage.Frame();
        Assert.That((label.text, box.position), Is.EqualTo(("Soldier: 13 of 16 health", new Vector3(1280 - 200, 30 + 6, 0))));
        soldier.OnPointerExit(PointerAt(0, 0));
        stage.Frame();
        Assert.That(box.gameObject.activeSelf, Is.False);
    }

    [TestCase("Ability 1", "Shoot\nThe target must be 1 to 4 away.\nThe target takes 2 Steel damage.")]
    [TestCase("Bag", "1 x Potion, worth 10 each")]
    [TestCase("Next Wave", "Haunting: Wraith, Ghoul")]
    [TestCase("End Turn", "Do nothing, and let them come.")]
    public void In_the_scene_an_arrow_key_opens_it_at_the_control_and_escape_closes_it(string control, string text)
    {
        using var stage = new Stage();
        var (box, label) = PanelOf(stage);
        var source = stage.Find<TooltipSource>(control);
        stage.NextHero();
        source.transform.position = new Vector3(500, 300, 0);
        source.OnSelect(PointerAt(0, 0));
        stage.Frame(1);
        Assert.That(box.gameObject.activeSelf, Is.False, "A click selects too.");

        source.OnSelect(new AxisEventData(null));
        stage.Frame(1);
        Assert.That((box.gameObject.activeSelf, label.text, box.position), Is.EqualTo((true, text, new Vector3(500, 300 - 6 - 50, 0))));
        source.OnCancel(new BaseEventData(null));
        stage.Frame();
        Assert.That(box.gameObject.activeSelf, Is.False);
    }

    private static PointerEventData PointerAt(float x, float y) => new(null) { position = new Vector2(x, y) };

    /// <summary>The box, with the size that Unity's layout might give it, and its label.</summary>
    private static (RectTransform Box, Text Label) PanelOf(Stage stage)
    {
        var box = (RectTransform)stage.Find<Image>("Tooltip").transform;
        box.sizeDelta = new Vector2(200, 50);
        return (box, stage.Find<Text>("Tooltip Text"));
    }
}
