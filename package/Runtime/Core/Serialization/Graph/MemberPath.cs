using System;
using System.Collections.Generic;
using System.Linq;
using System.Reflection;

namespace Tenon.Serialization
{
    /// <summary>Finds the path to an object after it has caused an error, so that the fast paths need not keep one.</summary>
    internal static class MemberPath
    {
        private const int StepsShown = 16;
        private const string Ellipsis = ".(...)";

        public static string Find(FormatterSet formatters, Type rootType, object? root, Exception error)
        {
            var rootName = TypeNames.Display(root?.GetType() ?? rootType);
            if (root is null || (error as DataException)?.Offender is not { } offender)
                return rootName;

            var seen = new IdentityTable();
            var visits = new List<(object Value, int Parent, string Step)> { (root, -1, "") };
            for (var i = 0; i < visits.Count; i++)
            {
                var value = visits[i].Value;
                if (value == offender || (offender is ValueType or Pointer && value.GetType() == offender.GetType()))
                    return rootName + Steps(visits, i);
                if (seen.FindOrAdd(value) >= 0 || (i > 0 && formatters.TreatmentOf(value.GetType()) != Treatment.Copy))
                    continue;
                foreach (var (step, child) in Children(formatters, value))
                {
                    if (child is not null && (child == offender || child is not (string or Enum or int or float or double or bool or byte)))
                        visits.Add((child, i, step));
                }
            }

            return rootName;
        }

        /// <summary>A path from steps that were read from a file: each a member's name, or else an index.</summary>
        public static string Join(string root, List<(string? Name, int Index)> steps, bool startsAtRoot) =>
            root + (startsAtRoot && steps.Count <= StepsShown ? "" : Ellipsis) + string.Concat(steps.TakeLast(StepsShown).Select(
                step => step.Name is null ? FormattableString.Invariant($"[{step.Index}]") : "." + Quote.Text(step.Name)[1..^1]));

        private static IEnumerable<(string, object?)> Children(FormatterSet formatters, object value)
        {
            try
            {
                return formatters.Get(value.GetType()).Children(value).ToList();
            }
            catch (DataException)
            {
                // Another type is faulty too. The first error is the one to report.
                return Array.Empty<(string, object?)>();
            }
        }

        private static string Steps(List<(object Value, int Parent, string Step)> visits, int last)
        {
            var steps = new Stack<string>();
            for (; last > 0 && steps.Count < StepsShown; last = visits[last].Parent)
                steps.Push(visits[last].Step);
            return (last > 0 ? Ellipsis : "") + string.Concat(steps);
        }
    }
}
