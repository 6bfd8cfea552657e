using System;
using System.Linq;

namespace Tenon.Model.Text
{
    /// <summary>Finds the model's rules and generators, so that adding one means adding a file.</summary>
    internal static class Discovery
    {
        /// <summary>One instance of each class that derives from <typeparamref name="T"/>, by name.</summary>
        public static T[] Create<T>(Func<T, string> nameOf) => typeof(T).Assembly.GetTypes()
            .Where(type => !type.IsAbstract && type.IsSubclassOf(typeof(T)))
            .Select(type => (T)Activator.CreateInstance(type)!)
            .OrderBy(nameOf, StringComparer.Ordinal)
            .ToArray();
    }
}
