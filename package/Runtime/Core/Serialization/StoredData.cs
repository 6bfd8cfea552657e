using System;
using System.Collections.Generic;
using System.Diagnostics.CodeAnalysis;
using System.Linq;
using Tenon.CompilerServices;
using Tenon.Serialization;

namespace Tenon
{
    /// <summary>One object as an older version stored it, with the members that have since been removed or changed.</summary>
    public sealed class StoredData : ICompletion
    {
        private readonly List<StoredValue> _values = new();
        private GraphInput? _reader;

        internal StoredData(int version) => Version = version;

        /// <summary>The <see cref="DataVersionAttribute"/> that the data was written with; 0 if there was none.</summary>
        public int Version { get; }

        /// <summary>The names of the stored members, in file order.</summary>
        public IEnumerable<string> Names => _values.Select(value => value.Name);

        /// <summary>Reads the stored member <paramref name="name"/> as a <typeparamref name="T"/>.</summary>
        /// <exception cref="TenonException">There is no such member, or it does not fit the type.</exception>
        public T Get<T>(string name) =>
            TryGet<T>(name, out var value) ? value : throw new TenonException($"Version {Version} stored no member {Quote.Text(name)}.");

        /// <summary>Reads the stored member <paramref name="name"/>, or returns false if there is none.</summary>
        /// <exception cref="TenonException">The member does not fit the type.</exception>
        public bool TryGet<T>(string name, [MaybeNullWhen(false)] out T value)
        {
            var reader = _reader ?? throw new InvalidOperationException("StoredData can be read only during Migrate.");
            var stored = _values.FindLast(candidate => candidate.Name == name);
            value = default;
            if (stored is null)
                return false;

            // Reading a loaded member again would also migrate all below it again, at every level.
            value = CastFormatter<T>.Cast(stored.Loaded is var (type, loaded) && type == typeof(T)
                ? loaded
                : reader.ReadAgain(stored, reader.Formatters.Get(typeof(T))));
            return stored.Claimed = true;
        }

        internal void Add(StoredValue value) => _values.Add(value);

        void ICompletion.Complete(GraphReader from, object target)
        {
            var reader = _reader = (GraphInput)from;
            try
            {
                ((IMigratable)target).Migrate(this);
            }
            finally
            {
                _reader = null;
            }

            foreach (var value in _values)
            {
                if (value.Claimed)
                    continue;
                reader.Position = value.Start.Position;
                if (value.Mismatch is not null)
                    throw new DataException(value.Mismatch.Message) { IsAhead = true };
                if (value.Unknown)
                    reader.ReportUnknownMember(target.GetType(), value.Name);
            }
        }
    }
}
