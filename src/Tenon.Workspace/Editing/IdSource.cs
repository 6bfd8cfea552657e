namespace Tenon.Workspace.Editing;

/// <summary>
/// Gives ids for new objects. They are large and scattered, as Unity's are, since prefabs and branches each add their own. The same
/// seed gives the same ids, so a dry run shows what the real run will write.
/// </summary>
internal sealed class IdSource(Fingerprint seed)
{
    private Fingerprint _state = seed;

    public static IdSource Random() => new(default(Fingerprint).Add(Guid.NewGuid().ToString()));

    /// <summary>An id that is positive, has at most so many bits, and passes a test.</summary>
    public long Next(int bits, Func<long, bool> isFree)
    {
        while (true)
        {
            _state = _state.Add(1);

            // Unity keeps small ids, and multiples of 100,000, for objects of its own.
            if ((long)(_state.Value >> (64 - bits)) is > 100_000_000 and var id && id % 100_000 is > 0 and < 99_000 && isFree(id))
                return id;
        }
    }
}
