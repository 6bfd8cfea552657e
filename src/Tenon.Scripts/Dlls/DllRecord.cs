using Tenon.Model.Project;
using Tenon.Model.Schema;
using Tenon.Model.Text;

namespace Tenon.Scripts.Dlls;

/// <summary>All that is kept of one DLL between runs.</summary>
/// <param name="FullPath">Where it is.</param>
/// <param name="Stamp">Its <see cref="FileStamp"/>.</param>
/// <param name="Assembly">Its name; empty for a native DLL and one that could not be read.</param>
/// <param name="Types">Its types.</param>
/// <param name="WhyUnverified">Why it could not be read.</param>
internal sealed record DllRecord(string FullPath, ulong Stamp, string Assembly, PackedType[] Types, UnverifiedReason? WhyUnverified = null)
{
    /// <summary>Whether this is the part of the engine that declares its base classes.</summary>
    public bool IsEngine { get; } =
        TypeRef.NormalizeAssembly(Assembly) == TypeRef.EngineAssembly && Types.Any(type => type.FullName == "UnityEngine.MonoBehaviour");

    public static DllRecord Read(BinaryReader r) =>
        new(r.ReadString(), r.ReadUInt64(), r.ReadString(), r.ReadList(PackedType.Read),
            r.ReadBoolean() ? (UnverifiedReason)r.ReadByte() : null);

    public static void Write(BinaryWriter writer, DllRecord dll)
    {
        writer.Write(dll.FullPath);
        writer.Write(dll.Stamp);
        writer.Write(dll.Assembly);
        writer.WriteList(dll.Types, PackedType.Write);
        writer.Write(dll.WhyUnverified != null);
        if (dll.WhyUnverified != null)
            writer.Write((byte)dll.WhyUnverified);
    }
}
