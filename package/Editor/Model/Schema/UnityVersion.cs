using System.Globalization;
using System.Linq;

namespace Tenon.Model.Schema
{
    /// <summary>An editor version such as <c>2022.3.12f1</c>.</summary>
    internal sealed class UnityVersion
    {
        private UnityVersion(string text, int[] numbers)
        {
            Text = text;
            (Major, Minor, Patch) = (numbers[0], numbers[1], numbers[2]);
        }

        /// <summary>What a project that does not state its version is read as: the oldest that Tenon's package supports.</summary>
        public static UnityVersion Assumed { get; } = new UnityVersion("2022.3.12f1", new[] { 2022, 3, 12 });

        public string Text { get; }

        public int Major { get; }

        public int Minor { get; }

        public int Patch { get; }

        public static UnityVersion? Parse(string text) =>
            NumbersOf(text) is var numbers && numbers[0] > 0 ? new UnityVersion(text, numbers) : null;

        /// <summary>The three leading numbers of an editor's or a package's version; 0 for one that is not there.</summary>
        public static int[] NumbersOf(string text) => (text.Trim() + "..").Split('.').Take(3).Select(LeadingNumber).ToArray();

        public bool IsAtLeast(int major, int minor) => Major > major || (Major == major && Minor >= minor);

        private static int LeadingNumber(string part) =>
            int.TryParse(string.Concat(part.TakeWhile(char.IsDigit)), NumberStyles.None, CultureInfo.InvariantCulture, out var number)
                ? number : 0;
    }
}
