using System.Collections.Generic;
using System.Linq;
using Microsoft.CodeAnalysis;

namespace Tenon.Generators.Serialization;

/// <summary>The framework's types that the serializer has a form for.</summary>
internal static class FrameworkTypes
{
    private static readonly HashSet<string> Sequences =
    [
        .. In("System.Collections.Generic", "List LinkedList Queue Stack HashSet SortedSet"),
        .. In("System.Collections.Generic", "IEnumerable ICollection IList IReadOnlyCollection IReadOnlyList ISet"),
        .. In("System.Collections.ObjectModel", "Collection ObservableCollection"),
    ];

    private static readonly HashSet<string> Maps =
        [.. In("System.Collections.Generic", "Dictionary SortedDictionary SortedList IDictionary IReadOnlyDictionary")];

    private static readonly HashSet<string> Others =
    [
        .. In("System", "Object Boolean SByte Byte Int16 UInt16 Int32 UInt32 Int64 UInt64 Single Double Decimal Char String"),
        .. In("System", "Guid DateTime DateTimeOffset TimeSpan DateOnly TimeOnly Type Uri Version Nullable Tuple ValueTuple EventArgs"),
        "System.Collections.Generic.KeyValuePair",
    ];

    public static bool IsSequence(INamedTypeSymbol type) => Sequences.Contains(type.FullName());

    public static bool IsMap(INamedTypeSymbol type) => Maps.Contains(type.FullName());

    public static bool IsCollection(INamedTypeSymbol type) => IsSequence(type) || IsMap(type);

    public static bool IsBuiltIn(INamedTypeSymbol type) => IsCollection(type) || Others.Contains(type.FullName());

    private static IEnumerable<string> In(string space, string names) => names.Split(' ').Select(name => $"{space}.{name}");
}
