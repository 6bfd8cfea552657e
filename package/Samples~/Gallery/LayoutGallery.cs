using UnityEngine;

namespace Tenon.Gallery
{
    [GroupMembers("Debug", Name = "debug*"), GroupMembers("Tools", GroupStyle.Box, Kinds = MemberKinds.Methods)]
    public abstract class GalleryBase : ScriptableObject
    {
    }

    [CreateAssetMenu(menuName = "Tenon Gallery/Layout"), HideScriptField, DropGroup("Tools")]
    [Title("Layout", "Groups, decorations and conditions"), HelpBox("Everything here is drawn from attributes.")]
    public sealed class LayoutGallery : GalleryBase
    {
        [BoxGroup("Identity"), LabelText("Name in game")] public string title = "Archer";
        [BoxGroup("Identity"), HorizontalGroup("Identity/Size"), LabelWidth(50)] public float width = 1;
        [HorizontalGroup("Identity/Size"), LabelWidth(50)] public float height = 2;

        [TabGroup("Combat")] public bool isRanged = true;
        [TabGroup("Combat"), ShowIf(nameof(isRanged)), Indent, Slider(1, 12)] public int range = 5;
        [TabGroup("Combat"), HideIf("isRanged && range > 1"), Title("Close up", KeepVisible = true)] public int parry;
        [TabGroup("Magic")] public Element element;
        [TabGroup("Magic"), EnableIf(nameof(element), Element.Fire)] public float heat;
        [TabGroup("Magic"), DisableIf("element == Element.Fire"), HelpBox("Fire has no cold.", MessageKind.Warning,
            VisibleIf = "element == Element.Fire")]
        public float cold;

        [FoldoutGroup("Modes", Expanded = true), ReadOnly] public int id = 42;
        [FoldoutGroup("Modes"), HideInPlayMode] public int setup;
        [FoldoutGroup("Modes"), HideInEditMode] public int runtime;
        [FoldoutGroup("Modes"), DisableInPlayMode] public int seed;
        [FoldoutGroup("Modes"), DisableInEditMode] public int cheat;

        [Group("Notes"), HorizontalLine, Blockquote("A quiet note, for what a tooltip is too short."), HideLabel, TextArea]
        public string notes = "";
        [Group("Notes"), Spacing(Top = 6, Left = 20, Right = 20), ProgressBar(100)] public float health = 70;
        [Header("Unity's own"), Tooltip("Honoured as ever"), Range(0, 1)] public float volume = 0.5f;
        [Space(12), Min(0)] public int count;
        [HideInInspector] public int hidden;
        [DefaultInspector] public Offset offset;
        [Order(-1), Preview] public Texture portrait;
        public bool debugDraw;
        public int debugLevel;

        [Button]
        private void Heal() => health = 100;
    }
}
