namespace UnityEngine
{
    public partial class Transform
    {
        public Transform parent { get => _parent; set => SetParent(value, true); }
    }

    public sealed partial class GameObject
    {
        public bool activeSelf { get; private set; } = true;

        public void SetActive(bool value) => activeSelf = value;
    }

    public partial class Component
    {
        public Transform transform => gameObject.transform;
    }
}
