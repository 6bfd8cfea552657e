namespace Tenon.Workspace.Checks;

internal enum QuestionKind : byte
{
    Asset,
    Script,
    Content,
    Type,
    MovedType,
    AssemblyState,
    UnreadCode,
    CodeFile,
    UsesTenon,
    TypeNames,
}

/// <summary>
/// Something that checking a file asked of the rest of the project. While all answers stay the same, so does the outcome.
/// </summary>
internal readonly struct Question : IEquatable<Question>
{
    private readonly (QuestionKind Kind, AssetGuid Guid, string? A, string? B, string? C) _key;

    public Question(QuestionKind kind, AssetGuid guid = default, string? a = null, string? b = null, string? c = null) =>
        _key = (kind, guid, a, b, c);

    public static Question Read(BinaryReader r) =>
        new Question((QuestionKind)r.ReadByte(), new AssetGuid(r.ReadUInt64(), r.ReadUInt64()),
            r.ReadOptional(), r.ReadOptional(), r.ReadOptional());

    public static void Write(BinaryWriter writer, Question question)
    {
        var (kind, guid, a, b, c) = question._key;
        writer.Write((byte)kind);
        writer.Write(guid.High);
        writer.Write(guid.Low);
        writer.WriteOptional(a);
        writer.WriteOptional(b);
        writer.WriteOptional(c);
    }

    /// <summary>A fingerprint of the present answer.</summary>
    public ulong Ask(UnityProject project, ProjectSchema schema)
    {
        var (kind, guid, a, b, c) = _key;
        return kind switch
        {
            QuestionKind.Asset or QuestionKind.Script => Of(project.Find(guid, kind == QuestionKind.Script)),
            QuestionKind.Content => project.Index.Find(guid)?.Stamp.Value ?? 0,
            QuestionKind.Type => schema.FindPacked(a!, b!)?.ComputeFingerprint() ?? 0,
            QuestionKind.MovedType => schema.FindMoved(a!, b!) is { } type ? new PackedType(type).ComputeFingerprint() : 0,
            QuestionKind.AssemblyState => (ulong)schema.StateOf(a!),
            QuestionKind.UnreadCode => schema.IsInUnreadCode(a!, b, c!) ? 1UL : 0,
            QuestionKind.UsesTenon => schema.UsesTenon() ? 1UL : 0,
            QuestionKind.CodeFile => schema.FileAt(a!) is { } file
                ? default(Fingerprint).Add(file.Assembly).Add(file.TypeNames).Add(file.UnreadNames).Value : 0,
            _ => schema.AllTypes.Aggregate(0UL,
                (sum, entry) => unchecked(sum + default(Fingerprint).Add(entry.Assembly).Add(entry.Type.FullName)
                    .Add(entry.Type.Mentions(FieldSchema.FormerName) ? entry.Type.ComputeFingerprint() : 0UL).Value)),
        };
    }

    public bool Equals(Question other) =>
        _key.Kind == other._key.Kind && _key.Guid == other._key.Guid && _key.A == other._key.A
            && _key.B == other._key.B && _key.C == other._key.C;

    public override bool Equals(object? obj) => obj is Question other && Equals(other);

    public override int GetHashCode() => HashCode.Combine((int)_key.Kind, _key.Guid.GetHashCode(), _key.A, _key.B, _key.C);

    private static ulong Of(AssetLookup lookup) =>
        default(Fingerprint).Add((ulong)lookup.State).Add((ulong)lookup.WhyUnverified).Add(lookup.Asset?.Path).Add(lookup.Rival?.Path)
        .Add(lookup.Deletion?.Path).Add(lookup.Deletion?.ToString()).Value;
}
