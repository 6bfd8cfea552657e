using System;

namespace Tenon
{
    /// <summary>Calls this method each time before the inspector looks for changes.</summary>
    [AttributeUsage(AttributeTargets.Method)]
    public sealed class OnBeforeInspectorUpdateAttribute : HookAttribute
    {
    }
}
