using System;

namespace Tenon.Aliasing
{
    /// <summary>What aliases need to know of an engine's objects. Without an engine, an object is only itself.</summary>
    internal class AliasEngine
    {
        public static AliasEngine Current { get; set; } = new AliasEngine();

        /// <summary>Unity's objects equal null once they are destroyed, which can be asked with no reference to the engine.</summary>
        public static bool IsDestroyed(object member) => member.Equals(null);

        /// <summary>The object that joins a group for <paramref name="member"/>, as a GameObject does for its components.</summary>
        public virtual object WholeOf(object member) => member;

        /// <summary>A part of a member that is not itself of the type; null where it has none.</summary>
        public virtual object? PartOf(object member, Type type) => null;
    }
}
