using System;

namespace Tenon
{
    /// <summary>Calls this method when the inspector starts to show its object.</summary>
    [AttributeUsage(AttributeTargets.Method)]
    public sealed class OnInspectorEnableAttribute : HookAttribute
    {
    }
}
