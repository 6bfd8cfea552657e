using System;
using System.Collections.Concurrent;
using System.Linq;
using Tenon.CompilerServices;
using Tenon.Serialization;

namespace Tenon.Storage
{
    /// <summary>Finds the generated wrapper of a class. That of a host assembly wins over the class's own.</summary>
    internal static class StableBoxes
    {
        private static readonly ConcurrentDictionary<Type, Type?> Wrappers = new ConcurrentDictionary<Type, Type?>();

        public static Type? WrapperOf(Type type) => Wrappers.GetOrAdd(type, static missed => Search(missed));

        public static StableBox? Wrap(object? value)
        {
            if (value == null)
                return null;
            var box = (StableBox)Activator.CreateInstance(WrapperOf(value.GetType()) ?? throw Refusal(value.GetType()))!;
            box.Content = value;
            return box;
        }

        private static Type? Search(Type type)
        {
            if (TypeNames.DeclaredId(type) is not { } id)
                return null;
            return AppDomain.CurrentDomain.GetAssemblies()
                .Where(assembly => !assembly.IsDynamic && assembly.GetType(StableNames.Host) != null)
                .OrderBy(assembly => assembly.FullName, StringComparer.Ordinal)
                .Append(type.Assembly)
                .Select(assembly => assembly.GetType(StableNames.WrapperOf(id)))
                .FirstOrDefault(wrapper => wrapper?.BaseType!.GenericTypeArguments[0] == type);
        }

        private static TenonException Refusal(Type type) => new TenonException(
            $"A StableReference cannot hold a {TypeNames.Display(type)}: " + (TypeNames.DeclaredId(type) == null
                ? "its class has no [StableId]."
                : "its class must be [Serializable], neither generic nor private, and in an assembly that refers to Tenon.Unity."));
    }
}
