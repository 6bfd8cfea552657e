using System.Collections.Generic;

namespace Tenon.Model.Schema
{
    /// <summary>How much of an assembly is known.</summary>
    internal enum AssemblyState : byte
    {
        /// <summary>Nothing on disk declares it.</summary>
        Absent,

        /// <summary>Some of its code could not be read, or it is only outlined.</summary>
        Partial,
        Complete,
    }

    /// <summary>The types of a project. Everything that reasons about code asks through here.</summary>
    internal interface ISchema
    {
        /// <summary>Every type, for suggestions and searches.</summary>
        IEnumerable<(string Assembly, PackedType Type)> AllTypes { get; }

        TypeSchema? Find(string assembly, string fullName);

        /// <summary>The type whose <c>[MovedFrom]</c> gives this name.</summary>
        TypeSchema? FindMoved(string assembly, string fullName);

        /// <summary>The types of that name, whatever their namespace and outer types.</summary>
        IEnumerable<TypeRef> Named(string simpleName);

        /// <summary>Every type that is a <paramref name="type"/>, and perhaps others.</summary>
        IEnumerable<TypeSchema> MayDeriveFrom(TypeRef type);

        /// <summary>False where no type outside Tenon mentions it, so that no file has rules or extended fields to check.</summary>
        bool UsesTenon();

        AssemblyState StateOf(string assembly);

        /// <summary>
        /// Whether the name stands in code that was left out, under an <c>#if</c> or in a script with errors: anywhere in the
        /// assembly, or with a <paramref name="typeName"/> in the files that declare that type.
        /// </summary>
        bool IsInUnreadCode(string assembly, string? typeName, string name);

        /// <summary>The types that a script or DLL declares; null where the file is not compiled or could not be read.</summary>
        CodeFile? FileAt(string path);
    }
}
