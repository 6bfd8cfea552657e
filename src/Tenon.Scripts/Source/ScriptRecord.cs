using Tenon.Model.Project;
using Tenon.Model.Text;

namespace Tenon.Scripts.Source;

/// <summary>All that is kept of one script between runs.</summary>
internal sealed class ScriptRecord(string path, ulong key)
{
    public string Path { get; } = path;

    /// <summary>A fingerprint of the file's stamp, its assembly and its symbols.</summary>
    public ulong Key { get; } = key;

    /// <summary>The <see cref="Source.Skeleton"/> as UTF-8.</summary>
    public byte[] Skeleton { get; set; } = [];

    /// <inheritdoc cref="Source.Skeleton.Outline"/>
    public ulong Outline { get; set; }

    /// <inheritdoc cref="Source.Skeleton.Members"/>
    public (uint Name, ulong Signature)[] Members { get; set; } = [];

    public string[] TypeNames { get; set; } = [];

    /// <summary>The words in the parts that were not compiled.</summary>
    public string[] UnreadNames { get; set; } = [];

    /// <summary>The hashes of every identifier, where the script may hand names to Unity; otherwise empty.</summary>
    public uint[] Identifiers { get; set; } = [];

    public NameUse[] NameUses { get; set; } = [];

    public bool LoadsBundles { get; set; }

    public FileProblem? Problem { get; set; }

    /// <summary>Why some of the script was not read, although it has no problem.</summary>
    public UnverifiedReason? WhyUnverified { get; set; }

    /// <summary>Whether it may declare types that are in neither <see cref="TypeNames"/> nor <see cref="UnreadNames"/>.</summary>
    public bool IsOpaque { get; set; }

    /// <summary>Set while a script that is not Unicode is being read; it is not kept.</summary>
    public LegacyText? Legacy { get; set; }

    public static ScriptRecord Read(BinaryReader reader) => new(reader.ReadString(), reader.ReadUInt64())
    {
        Skeleton = reader.ReadBlob(),
        Outline = reader.ReadUInt64(),
        Members = reader.ReadList(r => (r.ReadUInt32(), r.ReadUInt64())),
        TypeNames = reader.ReadStrings(),
        UnreadNames = reader.ReadStrings(),
        Identifiers = reader.ReadList(r => r.ReadUInt32()),
        NameUses = reader.ReadList(NameUse.Read),
        LoadsBundles = reader.ReadBoolean(),
        IsOpaque = reader.ReadBoolean(),
        Problem = reader.ReadBoolean() ? FileProblem.Read(reader) : null,
        WhyUnverified = reader.ReadBoolean() ? (UnverifiedReason)reader.ReadByte() : null,
    };

    public static void Write(BinaryWriter writer, ScriptRecord record)
    {
        writer.Write(record.Path);
        writer.Write(record.Key);
        writer.WriteBlob(record.Skeleton);
        writer.Write(record.Outline);
        writer.WriteList(record.Members, (w, member) =>
        {
            w.Write(member.Name);
            w.Write(member.Signature);
        });
        writer.WriteStrings(record.TypeNames);
        writer.WriteStrings(record.UnreadNames);
        writer.WriteList(record.Identifiers, (w, hash) => w.Write(hash));
        writer.WriteList(record.NameUses, NameUse.Write);
        writer.Write(record.LoadsBundles);
        writer.Write(record.IsOpaque);
        writer.Write(record.Problem != null);
        record.Problem?.Write(writer);
        writer.Write(record.WhyUnverified != null);
        if (record.WhyUnverified != null)
            writer.Write((byte)record.WhyUnverified);
    }
}
