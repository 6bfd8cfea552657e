using System;

namespace Tenon
{
    /// <summary>Stores objects that must not be copied, such as assets, as keys, and finds them again.</summary>
    public interface IReferenceResolver
    {
        /// <summary>
        /// Returns the key to store in place of <paramref name="value"/>, or null to leave it to the serializer. It is asked about
        /// every object but the root, possibly more than once. A clone shares the objects that have a key.
        /// </summary>
        string? GetKey(object value);

        /// <summary>
        /// Returns the object for <paramref name="key"/>, which comes from the file and must not be trusted. Null is loaded as
        /// null; throw to refuse the file. An object that is not a <paramref name="declaredType"/> is an error.
        /// </summary>
        object? Resolve(string key, Type declaredType);
    }
}
