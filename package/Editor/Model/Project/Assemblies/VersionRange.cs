using System.Linq;
using Tenon.Model.Schema;

namespace Tenon.Model.Project
{
    /// <summary>The version expressions of assembly definitions: <c>1.2</c> (or later), <c>[1.2]</c>, <c>[1.2,2.0)</c>.</summary>
    internal static class VersionRange
    {
        /// <summary>Compares the three leading numbers; a suffix such as <c>-preview</c> or <c>f1</c> is not looked at.</summary>
        public static int Compare(string a, string b) =>
            UnityVersion.NumbersOf(a).Zip(UnityVersion.NumbersOf(b), (x, y) => x.CompareTo(y)).FirstOrDefault(order => order != 0);

        public static bool Contains(string expression, string version)
        {
            expression = expression.Trim();
            if (expression.Length < 2 || expression[0] is not ('[' or '('))
                return Compare(version, expression) >= 0;
            var bounds = expression.Substring(1, expression.Length - 2).Split(',');
            var (low, high) = (bounds[0].Trim(), bounds[bounds.Length - 1].Trim());
            return (low.Length == 0 || Compare(version, low) >= (expression[0] == '[' ? 0 : 1))
                && (high.Length == 0 || Compare(high, version) >= (expression.EndsWith(']') ? 0 : 1));
        }
    }
}
