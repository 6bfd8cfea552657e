using UnityEditor;

namespace Tenon.Editors
{
    [CustomPropertyDrawer(typeof(AliasId))]
    internal sealed class AliasIdDrawer : NodeDrawer
    {
    }
}
