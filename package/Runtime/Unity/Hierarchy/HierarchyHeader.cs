using UnityEngine;

namespace Tenon
{
    /// <summary>
    /// Shows its GameObject as a header or a separator in the Hierarchy window. A build leaves the object out of its scene, and keeps
    /// its children in place.
    /// </summary>
    [DisallowMultipleComponent, AddComponentMenu("Tenon/Hierarchy Header")]
    public sealed class HierarchyHeader : MonoBehaviour
    {
        [SerializeField] internal Kind look = Kind.Header;

        [SerializeField] internal Color color = new Color(0.33f, 0.33f, 0.33f, 1);

        [Tooltip("Whether a build removes this object. The project's choice is under Project Settings > Tenon.")]
        [SerializeField] internal Fate inBuilds = Fate.AsTheProject;

        internal enum Kind
        {
            Header = 0,
            Separator = 1,
        }

        internal enum Fate
        {
            AsTheProject = 0,
            Remove = 1,
            Keep = 2,
        }
    }
}
