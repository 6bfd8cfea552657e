using System.Collections.Generic;

namespace Tenon.Model.Inspection
{
    internal enum ProblemRule
    {
        Required,
        InvalidValue,
        DuplicateKey,
        MissingType,
        MissingMember,
        UnknownAlias,

        /// <summary>An attribute is misused, or the user's code threw.</summary>
        Fault,
    }

    /// <summary>Something to say below a node.</summary>
    internal sealed class Message
    {
        public Message(ProblemRule rule, MessageKind kind, string text, bool isSentence, int target)
        {
            Rule = rule;
            Kind = kind;
            Text = text;
            IsSentence = isSentence;
            Target = target;
        }

        public ProblemRule Rule { get; }

        public MessageKind Kind { get; }

        /// <summary>What follows the value's name, such as "is required", unless it <see cref="IsSentence"/>.</summary>
        public string Text { get; }

        public bool IsSentence { get; }

        /// <summary>Which of the selected objects it is about.</summary>
        public int Target { get; }

        /// <summary>Whether it could not be decided. Such a message is counted, and never shown.</summary>
        public bool IsUnverified { get; set; }

        /// <summary>For an unverified name, the list that it should be in.</summary>
        public (NameList List, object Value)? Pending { get; set; }

        /// <summary>The message about a value of that name.</summary>
        public string About(string subject) => !IsSentence ? $"{(subject.Length == 0 ? "This" : subject)} {Text}." : subject.Length == 0
            ? Text : $"{subject}: {Text}";
    }

    /// <summary>In the order in which they are drawn.</summary>
    internal enum DecorationKind
    {
        Space,
        Line,
        Title,
        Quote,
        Help,
    }

    /// <summary>Something that is drawn above a node.</summary>
    internal sealed class Decoration
    {
        public Decoration(DecorationKind kind, string text = "")
        {
            Kind = kind;
            Text = text;
        }

        public DecorationKind Kind { get; }

        public string Text { get; }

        public string? Subtitle { get; set; }

        public MessageKind MessageKind { get; set; }

        public (float R, float G, float B)? Color { get; set; }

        public float Height { get; set; }

        /// <inheritdoc cref="AttributeUse.IsUnitys"/>
        public bool IsUnitys { get; set; }

        public bool StaysVisible { get; set; }

        /// <summary>Whether its own condition holds.</summary>
        public bool IsWanted { get; set; } = true;

        public bool IsVisibleOn(Node node) => IsWanted && (node.IsVisible || StaysVisible);

        public static void Add(List<Decoration> list, Decoration decoration) =>
            list.Insert(list.FindLastIndex(other => other.Kind <= decoration.Kind) + 1, decoration);
    }
}
