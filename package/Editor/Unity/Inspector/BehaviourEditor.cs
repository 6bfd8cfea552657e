#if !TENON_NO_INSPECTOR
using UnityEditor;
using UnityEngine;

namespace Tenon.Editors
{
    /// <summary>A fallback, so any editor that is written for a class wins over it.</summary>
    [CustomEditor(typeof(MonoBehaviour), true, isFallback = true), CanEditMultipleObjects]
    internal sealed class BehaviourEditor : TenonEditor
    {
    }
}
#endif
