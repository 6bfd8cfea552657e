using System;

namespace Tenon
{
    /// <summary>Calls this method each time after the inspector has looked for changes.</summary>
    [AttributeUsage(AttributeTargets.Method)]
    public sealed class OnAfterInspectorUpdateAttribute : HookAttribute
    {
    }
}
