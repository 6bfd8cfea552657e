using System;
using Tenon.Inspection;

namespace Tenon
{
    /// <summary>Draws a message above a member or type.</summary>
    [AttributeUsage(Targets.Member | Targets.Type, AllowMultiple = true)]
    public sealed class HelpBoxAttribute : InspectorAttribute
    {
        /// <summary>Sets the message.</summary>
        public HelpBoxAttribute(string message, MessageKind kind = MessageKind.Info) => (Message, Kind) = (message, kind);

        /// <summary>The text.</summary>
        public string Message { get; }

        /// <summary>The icon.</summary>
        public MessageKind Kind { get; }

        /// <summary>A condition without which the box is not shown.</summary>
        [Expression(ExpressionRole.Condition)]
        public string? VisibleIf { get; set; }
    }
}
