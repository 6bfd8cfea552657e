using System;
using Tenon.CompilerServices;

namespace Tenon.Serialization
{
    /// <summary>A slot whose own type is never made empty and then filled: it is abstract, unsupported or made whole.</summary>
    internal class ContentlessFormatter : ReferenceFormatter
    {
        public ContentlessFormatter(Type type, Type? defaultType)
            : base(type) => DefaultType = defaultType;

        internal override WireType ContentWire => throw Error(null);

        public virtual DataException Error(object? value) => new($"{DisplayName} is abstract, so it cannot be created", value);

        internal override bool MatchesContent(WireType stored) => throw Error(null);

        internal override void WriteContent(BinaryOutput output, object value) => throw Error(value);

        internal override void WriteContent(JsonOutput output, object value) => throw Error(value);

        internal sealed override object Create(BinaryInput input, Binding binding, out int count) => throw Error(null);

        internal sealed override void Fill(BinaryInput input, object target, Binding binding, int count) => throw Error(null);

        internal sealed override object Create(JsonInput input, in JsonHeader header) => throw Error(null);

        internal sealed override void Fill(JsonInput input, object target) => throw Error(null);

        internal sealed override object CreateCopy(object source, out bool filled) => throw Error(source);

        internal sealed override void FillCopy(Cloner cloner, object source, object copy) => throw Error(source);
    }

    /// <summary>A type that cannot be stored. A member of it may be null, or hold a subtype that can.</summary>
    internal sealed class UnsupportedFormatter : ContentlessFormatter
    {
        private readonly string _reason;

        public UnsupportedFormatter(Type type, string reason)
            : base(type, type) => _reason = reason;

        public override DataException Error(object? value) => new(
            $"{DisplayName} cannot be stored: {_reason}. Leave it out with [DontSerialize] or Skip, or give it a ValueConverter", value);
    }
}
