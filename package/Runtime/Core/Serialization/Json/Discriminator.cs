using System;
using System.Collections.Generic;
using System.Linq;

namespace Tenon.Serialization
{
    /// <summary>A member by which JSON from elsewhere tells the subtypes of one base type apart.</summary>
    internal sealed class Discriminator
    {
        private readonly Dictionary<string, Type> _cases = new();

        public Discriminator(Type baseType, string field, (string Value, Type Type)[] cases)
        {
            (BaseType, Field) = (baseType, Serializer.NotNull(field, nameof(field)));
            foreach (var (value, type) in Serializer.NotNull(cases, nameof(cases)))
            {
                if (value is null || !baseType.IsAssignableFrom(type) || type.IsAbstract || !_cases.TryAdd(value, type))
                {
                    throw new ArgumentException(
                        $"The case {Quote.Text(value)} must be given once, with a concrete {baseType.Name}.", nameof(cases));
                }
            }
        }

        public Type BaseType { get; }

        public string Field { get; }

        public Type? Find(string value, FormatterSet formatters, Type root)
        {
            if (_cases.Count > 0)
                return _cases.TryGetValue(value, out var type) ? type : null;
            if (formatters.Find(value, BaseType, root) is { } named && BaseType.IsAssignableFrom(named))
                return named;
            var alike = KnownTypes.All().Where(type => type.Name == value && BaseType.IsAssignableFrom(type)).ToArray();
            return alike.Length == 1 ? alike[0] : null;
        }
    }
}
