namespace UnityEngine
{
    [System.Flags]
    public enum HideFlags { None = 0, HideInInspector = 2, NotEditable = 8, HideAndDontSave = 61 }

    public partial class Object
    {
        public HideFlags hideFlags { get; set; }
    }
#if UNITY_6000_3_OR_NEWER

    public partial struct EntityId
    {
#if !UNITY_6000_4_OR_NEWER
        public static implicit operator EntityId(int intValue) => default;
#endif
    }
#endif
}
