using Tenon.CompilerServices;

namespace Tenon.Storage
{
    /// <summary>A save holds a <c>StableReference</c>'s value under its id, and knows nothing of wrappers.</summary>
    internal sealed class StableBoxConverter : ValueConverter<StableBox, object?>
    {
        public override object? ToStored(StableBox value) => value.Content;

        public override StableBox FromStored(object? stored) => StableBoxes.Wrap(stored)!;
    }
}
