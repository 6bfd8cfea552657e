using Tenon.CompilerServices;

namespace Tenon.Serialization
{
    /// <summary>Joins typed code to a formatter that works on objects, or the other way round.</summary>
    internal sealed class CastFormatter<T> : Formatter<T>
    {
        private readonly Formatter _inner;

        public CastFormatter(Formatter inner)
            : base(inner.Type) => _inner = inner;

        internal override WireType Wire => _inner.Wire;

        public override void Write(BinaryOutput output, T value) => _inner.WriteBoxed(output, value);

        public override void Write(JsonOutput output, T value) => _inner.WriteBoxed(output, value);

        public override T Read(BinaryInput input) => Cast(_inner.ReadBoxed(input));

        public override T Read(JsonInput input) => Cast(_inner.ReadBoxed(input));

        public override T Copy(Cloner cloner, T value) => Cast(_inner.CopyBoxed(cloner, value));

        // A struct that the options skip comes back as null.
        public static T Cast(object? value) => value is null ? default! : (T)value;
    }
}
