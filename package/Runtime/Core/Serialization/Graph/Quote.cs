using System.Globalization;
using System.Linq;
using System.Text;

namespace Tenon.Serialization
{
    internal static class Quote
    {
        private const int Longest = 200;

        /// <summary>Text from a file, made safe to put in a message or a log: quoted, on one line and short.</summary>
        public static string Text(string? text)
        {
            if (text is null)
                return "null";
            var quoted = new StringBuilder("'");
            foreach (var c in text.Take(Longest))
            {
                if (char.IsControl(c) || char.GetUnicodeCategory(c) is UnicodeCategory.Format or UnicodeCategory.LineSeparator)
                    quoted.Append("\\u").Append(((int)c).ToString("x4", CultureInfo.InvariantCulture));
                else
                    quoted.Append(c);
            }

            return quoted.Append(text.Length > Longest ? "...'" : "'").ToString();
        }
    }
}
