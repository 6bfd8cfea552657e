using System.Collections;
using System.Linq;
using Tenon.Model.Yaml;
using Tenon.Serialization;

namespace Tenon.Model.Inspection
{
    /// <summary>Follows a property path through any loaded object, also one of the engine's, for which no inspector is planned.</summary>
    internal static class LivePath
    {
        /// <summary>The object that is stored at the path, and not a copy; null where there is none.</summary>
        public static object? Follow(object? at, string path)
        {
            foreach (var step in PropertyPath.Steps(path))
            {
                if (at == null)
                    return null;
                at = PropertyPath.IsItem(step, out var index) ? ItemOf(at, index) : FieldOf(at, step);
            }

            return at;
        }

        private static object? ItemOf(object items, long index) =>
            items is IList list && index >= 0 && index < list.Count ? list[(int)index] : null;

        private static object? FieldOf(object owner, string name) => MemberRules.Levels(owner.GetType())
            .Select(level => level.GetField(name, MemberRules.Declared)).FirstOrDefault(field => field != null)?.GetValue(owner);
    }
}
