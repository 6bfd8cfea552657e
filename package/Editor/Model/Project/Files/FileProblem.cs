using System;
using System.IO;
using Tenon.Model.Text;

namespace Tenon.Model.Project
{
    internal enum ProblemKind : byte
    {
        Unreadable,
        MergeConflict,

        /// <summary>A folder that was passed over although nothing in it is known to be broken.</summary>
        Skipped,
    }

    /// <summary>Why a file could not be read, and where.</summary>
    internal sealed class FileProblem
    {
        public FileProblem(string path, ProblemKind kind, int line, int column, string message)
        {
            Path = path;
            Kind = kind;
            Line = line;
            Column = column;
            Message = message;
        }

        public string Path { get; }

        public ProblemKind Kind { get; }

        public int Line { get; }

        public int Column { get; }

        public string Message { get; }

        /// <summary>Whether an exception means that a file could not be read, as opposed to a fault in Tenon.</summary>
        public static bool IsAboutFile(Exception error) => error is IOException or UnauthorizedAccessException or TextFormatException;

        public static FileProblem Unreadable(string path, string message) => new FileProblem(path, ProblemKind.Unreadable, 1, 1, message);

        public static FileProblem Conflict(string path, int line) =>
            new FileProblem(path, ProblemKind.MergeConflict, line, 1,
                "The file has an unresolved merge conflict, so Unity cannot read it.");

        public static FileProblem Conflict(string path, Utf8Text text) => Conflict(path, text.LineAt(FileContent.FindConflict(text)));

        public static FileProblem From(string path, Exception error, Utf8Text? text = null)
        {
            if (error is not TextFormatException format)
                return Unreadable(path, "The file cannot be opened: " + error.Message);
            if (text != null && FileContent.FindConflict(text) >= 0)
                return Conflict(path, text);

            // One marker may be left of a conflict that was resolved by hand.
            return text != null && FileContent.IsMarkerLine(text, text.StartOfLine(format.Line))
                ? Conflict(path, format.Line)
                : new FileProblem(path, ProblemKind.Unreadable, format.Line, format.Column, format.Reason);
        }

        public static FileProblem Read(BinaryReader reader) =>
            new FileProblem(reader.ReadString(), (ProblemKind)reader.ReadByte(), reader.ReadInt32(),
                reader.ReadInt32(), reader.ReadString());

        public void Write(BinaryWriter writer)
        {
            writer.Write(Path);
            writer.Write((byte)Kind);
            writer.Write(Line);
            writer.Write(Column);
            writer.Write(Message);
        }

        /// <summary>For what could not be listed, whether it is a folder or a file whose extension says that it holds objects.</summary>
        public bool HidesObjects(string root) => Kind != ProblemKind.Skipped && !Paths.IsWithin(Path, "Library")
            && (Asset.KindOf(Path) == AssetKind.Serialized || !System.IO.File.Exists(System.IO.Path.Combine(root, Path)));

        public override string ToString() => $"{Path}:{Line}:{Column}: {Message}";
    }
}
