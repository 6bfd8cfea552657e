namespace UnityEngine.UIElements
{
    public enum PickingMode { Position = 0, Ignore = 1 }

    public partial class VisualElement
    {
        public PickingMode pickingMode { get; set; }

        public string viewDataKey { get; set; }

        public void Insert(int index, VisualElement element)
        {
            Add(element);
            _children.Remove(element);
            _children.Insert(index, element);
        }

        public void RemoveFromHierarchy()
        {
            SetAttached(false);
            parent?._children.Remove(this);
            parent = null;
        }
    }
}
