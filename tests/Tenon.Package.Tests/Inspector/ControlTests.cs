using Tenon.Editors;
using Tenon.Gallery;
using Tenon.Model.Data;
using UnityEditor;
using UnityEditor.IMGUI.Controls;
using UnityEditor.UIElements;
using UnityEngine;
using UnityEngine.UIElements;

namespace Tenon.Tests.Package;

/// <summary>The habits of Unity's controls that the views have to allow for.</summary>
internal sealed class ControlTests : ViewTest
{
    [Test]
    public void A_foldout_that_an_arrow_key_opens_is_filled_and_a_new_row_marks_the_object_changed()
    {
        var target = new CollectionGallery();
        var root = Open(target);
        var foldout = Of(root, "Names").Q<Foldout>();
        foldout.Send(new NavigationMoveEvent());
        foldout.SetValueWithoutNotify(true);
        Tick(root);
        Press(foldout, "+");
        Assert.That((target.names.Count, target.IsDirty), Is.EqualTo((1, true)));
    }

    [Test]
    public void A_projects_text_is_read_neither_as_tags_nor_as_escapes()
    {
        var root = Open(new Marked());
        Assert.That(new[] { root.Q<Foldout>().text, root.Q<PropertyField>().label, Helps(root).Single() },
            Is.All.EqualTo("<\u200Bb>C:\\\u200Bnew"));
        Assert.That(new TextElement[] { Ui.Text(""), Ui.Button("", null) }.Any(text => text.enableRichText || text.parseEscapeSequences),
            Is.False);
    }

    [TestCase("Plain text", false)]
    [TestCase("Salt & Pepper", true)]
    [TestCase("Wave #2", true)]
    [TestCase("", true)]
    public void A_choice_that_the_systems_menu_would_misread_gets_Unitys_own(string label, bool isSearchable)
    {
        AdvancedDropdown.Shown = null;
        Menus.Open(default, [new Choice(label, 1)], _ => { }, isSearchable: false, _ => false);
        Assert.That((AdvancedDropdown.Shown != null, GenericMenu.Open.Single().Text), Is.EqualTo((isSearchable, label)));
    }

    [Test]
    public void Folders_of_one_name_have_different_ids()
    {
        Menus.Open(default, [new Choice("parent/parent/x", 1)], _ => { }, isSearchable: true, _ => false);
        var outer = AdvancedDropdown.Shown.children.Single();
        Assert.That(outer.id, Is.Not.EqualTo(outer.children.Single().id));
    }

    [TestCase("Assets/Open.asset", HideFlags.None, true)]
    [TestCase("Assets/Locked.asset", HideFlags.None, false)]
    [TestCase("Assets/Model.fbx", HideFlags.NotEditable, false)]
    public void An_inline_editor_of_a_read_only_object_is_disabled(string path, HideFlags flags, bool isEnabled)
    {
        var inner = new LayoutGallery { name = "Inner", hideFlags = flags };
        AssetDatabase.Files[path] = [inner];
        var view = Of(Open(new ValueGallery { inline = inner }), "Inline");
        view.Q<Foldout>().value = true;
        Assert.That(view.Q<InspectorElement>().enabledSelf, Is.EqualTo(isEnabled));
    }

    [Test]
    public void The_value_of_an_abandoned_drag_is_not_dropped_with_a_file()
    {
        var target = new ValueGallery();
        var root = Open(target);
        var handle = Of(root, "Die").Q<Label>(null, "tenon-handle");
        handle.Send(new MouseDownEvent());
        handle.Send(new MouseMoveEvent { pressedButtons = 1 });
        DragAndDrop.paths = ["notes.txt"];
        Of(root, "Least").Children().First().Send(new DragPerformEvent());
        DragAndDrop.paths = [];
        Assert.That(target.least, Is.EqualTo(2));
    }

    private sealed class Marked : ScriptableObject
    {
        private const string Text = @"<b>C:\new";

        [FoldoutGroup(Text), LabelText(Text), HelpBox(Text)] public int value;
    }
}
