using System;
using System.Collections;
using System.Globalization;
using System.Linq;
using Tenon.Model.Text;
using Tenon.Serialization;

namespace Tenon.Model.Inspection
{
    /// <summary>Follows a property path through any loaded object, also one of the engine's, for which no inspector is planned.</summary>
    internal static class FieldPath
    {
        /// <summary>The object that is stored at the path, and not a copy; null where there is none.</summary>
        public static object? Follow(object? at, string path)
        {
            foreach (var step in path.Replace("." + ValuePath.ItemPrefix, ".[", StringComparison.Ordinal).Split('.'))
            {
                if (at == null)
                    return null;
                at = !step.StartsWith('[')
                    ? MemberRules.Levels(at.GetType()).Select(level => level.GetField(step, MemberRules.Declared))
                        .FirstOrDefault(field => field != null)?.GetValue(at)
                    : at is IList list && int.TryParse(step.Trim('[', ']'), NumberStyles.None, CultureInfo.InvariantCulture, out var index)
                        && index < list.Count ? list[index] : null;
            }

            return at;
        }
    }
}
