using System;

namespace Tenon
{
    /// <summary>Calls this method when the inspector of its object is thrown away.</summary>
    [AttributeUsage(AttributeTargets.Method)]
    public sealed class OnInspectorDestroyAttribute : HookAttribute
    {
    }
}
