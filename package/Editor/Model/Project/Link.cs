namespace Tenon.Model.Project
{
    internal enum LinkState : byte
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
    internal readonly struct Link
    {
        private Link(LinkState state, UnityObject? target, Gap gap)
        {
            State = state;
            Target = target;
            Gap = gap;
        }

        public static Link Dangling => new Link(LinkState.Dangling, null, default);

        public static Link Removed => new Link(LinkState.Removed, null, default);

        public static Link NoAsset => new Link(LinkState.NoAsset, null, default);

        public LinkState State { get; }

        /// <summary>The object. An opaque link has one where it leads into an instance, whose overrides can still be read.</summary>
        public UnityObject? Target { get; }

        /// <summary>Why an opaque link is so.</summary>
        public Gap Gap { get; }

        public static Link To(UnityObject target) => new Link(LinkState.Found, target, default);

        public static Link Opaque(Gap gap) => new Link(LinkState.Opaque, null, gap);

        /// <summary>The same state, with the object as an outer file has it.</summary>
        public Link SeenAs(UnityObject target) => new Link(State, target, Gap);
    }
}
