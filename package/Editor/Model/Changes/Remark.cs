using Tenon.Model.Text;

namespace Tenon.Model.Changes
{
    /// <summary>Something to tell the user about a place in the project, or about the run as a whole.</summary>
    internal sealed class Remark
    {
        public Remark(string file, int line, string message, string? oldName = null)
        {
            File = file;
            Line = line;
            Message = message;
            OldName = oldName;
        }

        public Remark(string message)
            : this("", 0, message)
        {
        }

        /// <summary>Empty for the run as a whole.</summary>
        public string File { get; }

        public int Line { get; }

        public string Message { get; }

        /// <summary>The name that stays, or may stay, in the file.</summary>
        public string? OldName { get; }

        public string Place => $"{File}:{((long)Line).ToInvariant()}";

        public override string ToString() => File.Length == 0 ? Message : $"{Place}: {Message}";
    }
}
