using System;
using System.Globalization;

namespace Tenon.Model.Text
{
    /// <summary>How Unity spells the path of a value, in a file and in memory alike.</summary>
    internal static class ValuePath
    {
        public const string ItemPrefix = "Array.data[";
        public const string ManagedPrefix = "managedReferences[";

        public static string Join(string path, string key) => path.Length == 0 ? key : path + "." + key;

        public static string Item(string list, long index) => $"{list}.{ItemPrefix}{index.ToString(CultureInfo.InvariantCulture)}]";

        /// <summary>Whether a path is <paramref name="outer"/> or leads through it. Every path leads through the empty one.</summary>
        public static bool IsWithin(string path, string outer) => outer.Length == 0
            || (path.StartsWith(outer, StringComparison.Ordinal) && (path.Length == outer.Length || path[outer.Length] == '.'));

        /// <summary>The item of a list that a path leads through; null where it leads through none.</summary>
        public static int? IndexIn(string path, string list) => path.StartsWith($"{list}.{ItemPrefix}", StringComparison.Ordinal)
            && int.TryParse(path.Substring(list.Length + 1 + ItemPrefix.Length).Split(']')[0], NumberStyles.None,
                CultureInfo.InvariantCulture, out var index) ? index : (int?)null;
    }
}
