using System.Collections.Generic;
using Tenon.Model.Data;

namespace Tenon.Model.Inspection
{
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
