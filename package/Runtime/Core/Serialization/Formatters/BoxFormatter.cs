using System;
using System.Collections.Generic;
using Tenon.CompilerServices;

namespace Tenon.Serialization
{
    /// <summary>An object that is made in one piece from a value: a boxed scalar, or a class with a converter.</summary>
    internal sealed class BoxFormatter : ContentlessFormatter
    {
        public BoxFormatter(Type type, Formatter content, bool tracked)
            : base(type, type) => (Content, IsTracked) = (content, tracked);

        public Formatter Content { get; }

        internal override bool IsTracked { get; }

        internal override bool IsWhole => true;

        internal override WireType ContentWire => Content.Wire;

        public static DataException Cycle(object? value) =>
            new("An object with a converter is part of a cycle through its own stored form, so it cannot be rebuilt", value);

        /// <summary>A converter for a base class may return any of its subclasses.</summary>
        public object? Checked(object? value) => value is null || Accepts(value)
            ? value
            : throw new DataException($"The converter made a {TypeNames.Display(value.GetType())} where a {DisplayName} is needed");

        internal override void Link(FormatterSet formatters) => Content.Link(formatters);

        internal override bool MatchesContent(WireType stored) => stored.Fits(Content);

        internal override void WriteContent(BinaryOutput output, object value)
        {
            var outer = output.BeginConverting(value);
            Content.WriteBoxed(output, value);
            output.EndConverting(outer);
        }

        internal override void WriteContent(JsonOutput output, object value)
        {
            var outer = output.BeginConverting(value);
            Content.WriteBoxed(output, value);
            output.EndConverting(outer);
        }

        internal override object? ReadUnshared(JsonInput input, in JsonHeader header) => Checked(Content.ReadBoxed(input));

        internal override IEnumerable<(string, object?)> Children(object value) => Content.Children(value);
    }
}
