using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using Tenon.Model.Schema;
using Tenon.Model.Text;

namespace Tenon.Model.Project
{
    internal enum NameKind : byte
    {
        Tag,
        Layer,
        Scene,
        InputAxis,
        AnimatorParameter,

        /// <summary>No name: the script loads asset bundles, which may bring scenes and controllers.</summary>
        BundleLoad,
    }

    /// <summary>A constant string that a script hands to Unity as the name of something.</summary>
    internal sealed class NameUse
    {
        public NameUse(NameKind kind, string name, string path, int line, int column, string call, string owner, bool isCertain)
        {
            Kind = kind;
            Name = name;
            Path = path;
            Line = line;
            Column = column;
            Call = call;
            Owner = owner;
            IsCertain = isCertain;
        }

        public NameKind Kind { get; }

        public string Name { get; }

        public string Path { get; }

        public int Line { get; }

        public int Column { get; }

        /// <summary>The member of Unity's API that takes the name.</summary>
        public string Call { get; }

        /// <summary>The full name of the type that the code is in.</summary>
        public string Owner { get; }

        /// <summary>False where the call only looks like Unity's, since the receiver's class is not on disk.</summary>
        public bool IsCertain { get; }

        /// <summary>What else the name may be, where the script is in a code page that it does not state.</summary>
        public IReadOnlyList<string> Readings { get; set; } = Array.Empty<string>();

        /// <summary>Whether the name, in any reading, passes a test.</summary>
        public bool Is(Func<string, bool> test) => test(Name) || Readings.Any(test);

        public static NameUse Read(BinaryReader r) => new NameUse(
            (NameKind)r.ReadByte(), r.ReadString(), r.ReadString(), r.ReadInt32(), r.ReadInt32(),
            r.ReadString(), r.ReadString(), r.ReadBoolean())
        {
            Readings = r.ReadStrings(),
        };

        public static void Write(BinaryWriter writer, NameUse use)
        {
            writer.Write((byte)use.Kind);
            writer.Write(use.Name);
            writer.Write(use.Path);
            writer.Write(use.Line);
            writer.Write(use.Column);
            writer.Write(use.Call);
            writer.Write(use.Owner);
            writer.Write(use.IsCertain);
            writer.WriteStrings(use.Readings);
        }
    }

    /// <summary>What was read from a project's scripts and DLLs.</summary>
    internal sealed class ProjectCode
    {
        public ProjectSchema Schema { get; } = new ProjectSchema();

        public List<NameUse> NameUses { get; } = new List<NameUse>();

        public List<FileProblem> Problems { get; } = new List<FileProblem>();

        /// <summary>Scripts and DLLs that could not be read although nothing is known to be wrong with them.</summary>
        public List<(string Path, UnverifiedReason WhyUnverified)> Unread { get; } = new List<(string, UnverifiedReason)>();
    }
}
