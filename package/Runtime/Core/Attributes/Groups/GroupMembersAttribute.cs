using System;
using Tenon.Inspection;

namespace Tenon
{
    /// <summary>Groups the members of this type and its subclasses that have no group and meet every test given here.</summary>
    [AttributeUsage(Targets.Type, AllowMultiple = true)]
    public sealed class GroupMembersAttribute : InspectorAttribute
    {
        /// <summary>Sets the group's path and look.</summary>
        public GroupMembersAttribute(string path, GroupStyle style = GroupStyle.Foldout) => (Path, Style) = (path, style);

        /// <summary>The names of the group and of those around it.</summary>
        public string Path { get; }

        /// <summary>How the group looks.</summary>
        public GroupStyle Style { get; }

        /// <summary>A pattern for the member's name, in which <c>*</c> is any text and <c>?</c> any character.</summary>
        public string? Name { get; set; }

        /// <summary>The kinds of member.</summary>
        public MemberKinds Kinds { get; set; } = MemberKinds.All;

        /// <summary>A type that the member, or its items, must be or derive from.</summary>
        public Type? Type { get; set; }
    }
}
