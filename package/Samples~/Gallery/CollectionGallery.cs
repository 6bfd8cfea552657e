using System;
using System.Collections.Generic;
using UnityEngine;

namespace Tenon.Gallery
{
    [CreateAssetMenu(menuName = "Tenon Gallery/Collections"), TenonSerializable]
    public sealed partial class CollectionGallery : ScriptableObject
    {
        [ListSettings(Searchable = true, Striped = true, AddMethod = nameof(NextName)), Required, PerItem]
        public List<string> names = new();
        [TableList] public List<Drop> drops = new();
        [ParallelTable("Waves"), MinValue(0)] public float[] times;
        [ParallelTable("Waves"), MinValue(1)] public int[] enemies;
        [InlineEditor] public List<LayoutGallery> inlined = new();

        [Title("Extended fields"), Serialize, Slider(0, 1), PerValue] public Dictionary<Element, float> resistances = new();
        [Serialize, Tag, PerKey] public Dictionary<string, List<int>> byTag = new();
        [Serialize] public HashSet<int> levels = new();
        [Serialize] public Queue<string> turns = new();
        [Serialize] public int[,] grid;
        [Serialize, Slider(1, 9)] public int? leash;
        [Serialize] public (string, int) pair;
        [Serialize, MinValue(0)] public decimal price;
        [Serialize] public Guid id;
        [Serialize] public DateTime release;
        [Serialize, EnumToggleButtons] public Eras eras;
        [Serialize, TypeName(typeof(IEffect))] public Type kind;

        [Title("Polymorphic fields"), SerializeReference] public IEffect byReference;
        public List<StableReference<IEffect>> onHit = new();
        [Serialize] public IEffect any;

        private string NextName() => "Unit " + (names.Count + 1);
    }
}
