using Tenon.Model.Project;

namespace Tenon.Model.Data
{
    internal enum ReferenceState : byte
    {
        Null,
        Found,

        /// <summary>The file is there and was read, and it has no such object.</summary>
        Dangling,

        /// <summary>The object is in a prefab, and an instance removes it.</summary>
        Removed,

        /// <summary>No asset has the GUID, or that cannot be told.</summary>
        NoAsset,

        /// <summary>The asset is there, but its objects cannot be seen.</summary>
        Opaque,
    }

    /// <summary>Where a reference leads.</summary>
    internal readonly struct ResolvedReference
    {
        private ResolvedReference(ReferenceState state, UnityObject? target, UnverifiedReason cause, IncompleteSearch? incomplete = null)
        {
            Incomplete = incomplete;
            State = state;
            Target = target;
            WhyUnverified = cause;
        }

        public static ResolvedReference Dangling => new ResolvedReference(ReferenceState.Dangling, null, default);

        public static ResolvedReference Removed => new ResolvedReference(ReferenceState.Removed, null, default);

        public static ResolvedReference NoAsset => new ResolvedReference(ReferenceState.NoAsset, null, default);

        public ReferenceState State { get; }

        /// <summary>The object. An opaque reference has one where it leads into an instance, whose overrides can still be read.</summary>
        public UnityObject? Target { get; }

        /// <summary>Why an opaque reference is so.</summary>
        public UnverifiedReason WhyUnverified { get; }

        /// <summary>Why the search for the object gave up; null where it did not.</summary>
        public IncompleteSearch? Incomplete { get; }

        public static ResolvedReference GivenUp(IncompleteSearch why) =>
            new ResolvedReference(ReferenceState.Opaque, null, why.Reason, why);

        public static ResolvedReference To(UnityObject target) => new ResolvedReference(ReferenceState.Found, target, default);

        public static ResolvedReference Opaque(UnverifiedReason cause) => new ResolvedReference(ReferenceState.Opaque, null, cause);

        /// <summary>The same state, with the object as an outer file has it.</summary>
        public ResolvedReference SeenAs(UnityObject target) => new ResolvedReference(State, target, WhyUnverified, Incomplete);
    }
}
