using System.Reflection;
using Tenon.Editors;
using UnityEditor;
using UnityEngine;

namespace Tenon.Tests.Package;

internal sealed class HistoryTests : ToolTest
{
    private static UndoCursor Cursor =>
        (UndoCursor)typeof(UndoCursor).GetField("s_cursor", BindingFlags.NonPublic | BindingFlags.Static).GetValue(null);

    [Test]
    public void Back_restores_the_selection_with_its_active_object_before_or_after_Unity_announces_it([Values] bool isAnnounced)
    {
        var (a, b, c, gone) = (Loaded(new GameObject()), Loaded(new GameObject()), Loaded(new GameObject()), Loaded(new GameObject()));
        (Selection.objects, Selection.activeObject) = ([a, b], b);
        SelectionSteps.Install();
        EditorApplication.delayCall();
        Selection.objects = [gone];
        Selection.selectionChanged();
        (Selection.objects, gone.IsDestroyed) = ([c], true);
        if (isAnnounced)
            Selection.selectionChanged();
        SelectionSteps.GoBack();
        Selection.selectionChanged();
        Assert.That(Selection.objects, Is.EqualTo(new[] { b, a }));
        Assert.That((Selection.activeObject, SelectionSteps.CanGoBack(), SelectionSteps.CanGoForward()), Is.EqualTo((b, false, true)));
        SelectionSteps.GoForward();
        Assert.That(Selection.objects, Is.EqualTo(new[] { c }));
    }

    [Test]
    public void A_command_follows_Unitys_undo_and_redo_and_ends_with_a_reload()
    {
        var log = "";
        void Restore(int done)
        {
            Cursor.done = done;
            Undo.undoRedoEvent(default);
        }

        UndoCommand.Run("Paint", () => log += "A", () => log += "a");
        UndoCommand.Run("Fill", () => log += "B", () => throw new IOException("locked"));
        Assert.That((Cursor.done, Cursor.hideFlags), Is.EqualTo((2, HideFlags.HideAndDontSave)));
        Array.ForEach([2, 0, 1], Restore);
        Assert.That((log, Debug.Messages.Single()), Is.EqualTo(("ABaA", "exception: locked")));
        var cursor = Cursor;
        AssemblyReloadEvents.Reload();
        Assert.That(Undo.Calls, Is.EqualTo(new[] { "register 1: Paint", "register 1: Fill", "clear" }));
        Assert.That((cursor.IsDestroyed, Undo.undoRedoEvent), Is.EqualTo((true, (object)null)));
    }

    [Test]
    public void A_command_that_fails_or_has_no_opposite_records_nothing()
    {
        Assert.That(() => UndoCommand.Run("Paint", () => throw new IOException(), () => { }), Throws.InstanceOf<IOException>());
        Assert.That(() => UndoCommand.Run("Paint", Assert.Fail, null), Throws.ArgumentNullException);
        Assert.That(Undo.Calls, Is.Empty);
    }
}
