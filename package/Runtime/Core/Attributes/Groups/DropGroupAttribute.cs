using System;
using Tenon.Inspection;

namespace Tenon
{
    /// <summary>Turns off, from this class down, a base class's <see cref="GroupMembersAttribute"/>.</summary>
    [AttributeUsage(Targets.Type, AllowMultiple = true)]
    public sealed class DropGroupAttribute : InspectorAttribute
    {
        /// <summary>Names the rule.</summary>
        public DropGroupAttribute(string path) => Path = path;

        /// <summary>The path that the rule gives.</summary>
        public string Path { get; }
    }
}
