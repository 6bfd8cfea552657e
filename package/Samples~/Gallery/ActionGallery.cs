using System.Collections.Generic;
using UnityEngine;

namespace Tenon.Gallery
{
    [CreateAssetMenu(menuName = "Tenon Gallery/Actions")]
    public sealed partial class ActionGallery : ScriptableObject
    {
        [Title("Callbacks"), OnValueChanged(nameof(LevelChanged))] public int level = 1;
        [OnValueChanged(nameof(CostChanged))] public List<int> costs = new();
        [Observable, SerializeField] private int charges = 3;

        [Title("Validation"), Required] public string title = "Sword";
        [ValidateInput("value <= level * 10", "It is too strong for its level.")] public int damage = 5;
        [ValidateInput(nameof(WhyNotAName), Kind = MessageKind.Warning)] public string owner = "";
        [Even] public int pairs;

        [ShowInInspector, ReadOnly] private string _last = "";

        [ShowInInspector] public int Power => level * damage;

        [Button]
        private int Roll([Slider(1, 10)] int dice = 2) => dice * damage;

        [Button("Level up", Mode = ButtonMode.EditMode)]
        private void LevelUp() => level++;

        private void OnEnable() => ChargesChanged += (value, previous) => _last = $"charges {previous} to {value}";

        private static string WhyNotAName(string name) => name.Trim() == name ? null : "It starts or ends with a space.";

        private void LevelChanged(int now, int before) => _last = $"level {before} to {now}";

        private void CostChanged(int now, int before, int index) => _last = $"cost {index}: {before} to {now}";

        [OnInspectorChanged]
        private void Changed() => _last += ".";

        [OnInspectorEnable]
        private void Opened() => _last = "opened";

        [OnBeforeInspectorUpdate, OnAfterInspectorUpdate]
        private void Polled() => _last ??= "";

        [OnInspectorDisable, OnInspectorDestroy]
        private void Closed() => _last = "closed";
    }
}
