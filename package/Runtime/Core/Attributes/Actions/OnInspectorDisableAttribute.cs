using System;

namespace Tenon
{
    /// <summary>Calls this method when the inspector stops showing its object.</summary>
    [AttributeUsage(AttributeTargets.Method)]
    public sealed class OnInspectorDisableAttribute : HookAttribute
    {
    }
}
