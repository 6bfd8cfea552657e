using System;

namespace Tenon
{
    /// <summary>Calls this method after any member of its object is edited in the inspector.</summary>
    [AttributeUsage(AttributeTargets.Method)]
    public sealed class OnInspectorChangedAttribute : HookAttribute
    {
    }
}
