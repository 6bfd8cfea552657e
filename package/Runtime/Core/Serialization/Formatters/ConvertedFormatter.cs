using System.Collections.Generic;
using Tenon.CompilerServices;

namespace Tenon.Serialization
{
    /// <summary>Stores a value through its converter. The stored form is read in a scope, so the converter gets it complete.</summary>
    internal sealed class ConvertedFormatter<T, TStored> : Formatter<T>
    {
        private readonly ValueConverter<T, TStored> _converter;
        private Formatter _stored = null!;
        private Formatter<TStored> _typed = null!;

        public ConvertedFormatter(ValueConverter<T, TStored> converter)
            : base(typeof(T)) => _converter = converter;

        internal override WireType Wire => _stored.Wire;

        public override void Write(BinaryOutput output, T value)
        {
            var outer = output.EnterScope();
            _typed.Write(output, _converter.ToStored(value));
            output.LeaveScope(outer);
        }

        public override void Write(JsonOutput output, T value)
        {
            var outer = output.EnterScope();
            _typed.Write(output, _converter.ToStored(value));
            output.LeaveScope(outer);
        }

        public override T Read(BinaryInput input) => Finish(input, input.Enter(), _typed.Read(input));

        public override T Read(JsonInput input) => Finish(input, input.Enter(), _typed.Read(input));

        public override T Copy(Cloner cloner, T value) => Finish(cloner, cloner.Enter(), _typed.Copy(cloner, _converter.ToStored(value)));

        internal override void Link(FormatterSet formatters)
        {
            _stored = formatters.Get(typeof(TStored));
            _typed = _stored.As<TStored>();
        }

        internal override bool Matches(WireType stored) => _stored.Matches(stored);

        internal override object? Adapt(BinaryInput input, WireType stored) =>
            Finish(input, input.Enter(), CastFormatter<TStored>.Cast(_stored.ReadAs(input, stored)));

        internal override IEnumerable<(string, object?)> Children(object value) =>
            new (string, object?)[] { ("", _converter.ToStored((T)value)) };

        private T Finish(GraphReader reader, GraphReader.Scope scope, TStored stored)
        {
            reader.Leave(scope);
            return _converter.FromStored(stored);
        }
    }
}
