namespace Tenon.Model.Project
{
    /// <summary>What keeps something from being proven right or wrong.</summary>
    internal enum UnverifiedReason : byte
    {
        /// <summary>A package of the manifest is not on disk.</summary>
        AbsentPackage,
        AbsentSubmodule,
        NoManifest,

        /// <summary>A class, or a base class, is in code that is not on disk.</summary>
        UnknownClass,

        /// <summary>A class or DLL comes with the editor.</summary>
        EngineCode,

        /// <summary>The answer lies under an <c>#if</c>, in a script with errors, or in what a source generator adds.</summary>
        UnreadCode,
        BinaryFile,
        LfsPointer,

        /// <summary>A file that has its own finding.</summary>
        BrokenFile,

        /// <summary>Tuanjie's meta files hide their GUIDs.</summary>
        EncryptedGuid,

        /// <summary>An object inside a model or another imported file.</summary>
        ImportedObject,

        /// <summary>An animator controller is not on disk.</summary>
        AbsentController,

        /// <summary>Content that the game loads or assigns at run time.</summary>
        RuntimeContent,

        /// <summary>A rule or condition needs the project's code to run, or a value that the file lacks.</summary>
        UserCode,

        /// <summary>Prefabs are nested deeper, or a file has more objects or rows, than Tenon follows.</summary>
        Limit,
    }
}
