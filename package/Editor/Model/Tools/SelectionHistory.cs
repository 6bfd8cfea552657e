using System;
using System.Collections.Generic;
using System.Linq;

namespace Tenon.Model.Tools
{
    /// <summary>What was selected at one time. The fields are public so that Unity carries them over a script reload.</summary>
    [Serializable]
    internal sealed class Selected<TId>
    {
        /// <summary>The active object comes first.</summary>
        public TId[] Ids = Array.Empty<TId>();
    }

    /// <summary>Earlier selections, to step through as a browser does through pages.</summary>
    [Serializable]
    internal sealed class SelectionHistory<TId>
    {
        public const int Capacity = 100;

        public List<Selected<TId>> Entries = new List<Selected<TId>>();
        public int Position = -1;

        /// <summary>Whether nothing is selected, so that a step back leads to the entry at <see cref="Position"/> itself.</summary>
        public bool IsCleared;

        /// <summary>Notes a new selection. What is left of the present entry is none, so the news of a step changes nothing.</summary>
        public void Record(TId[] ids, Func<TId, bool> exists)
        {
            if (IsCleared = ids.Length == 0)
                return;

            // Asking whether an asset exists loads it, so that comes last.
            if (Position >= 0 && !ids.Except(Entries[Position].Ids).Any() && !Entries[Position].Ids.Except(ids).Any(exists))
                return;
            Entries.RemoveRange(Position + 1, Entries.Count - Position - 1);
            Entries.Add(new Selected<TId> { Ids = ids });
            Entries.RemoveRange(0, Math.Max(0, Entries.Count - Capacity));
            Position = Entries.Count - 1;
        }

        public bool CanStep(int direction, Func<TId, bool> exists) => Next(direction, exists) >= 0;

        /// <summary>Goes back (-1) or forward (1), and gives what to select; null at the end.</summary>
        public TId[]? Step(int direction, Func<TId, bool> exists)
        {
            if (Next(direction, exists) is not (>= 0 and var next))
                return null;
            (Position, IsCleared) = (next, false);
            return Entries[next].Ids.Where(exists).ToArray();
        }

        // An entry whose objects are gone is passed over and kept, since undo may bring them back.
        private int Next(int direction, Func<TId, bool> exists)
        {
            var present = new HashSet<TId>(IsCleared || Position < 0 ? Array.Empty<TId>() : Entries[Position].Ids.Where(exists));
            for (var at = IsCleared && direction < 0 ? Position : Position + direction; at >= 0 && at < Entries.Count; at += direction)
            {
                if (Entries[at].Ids.Where(exists).ToArray() is { Length: > 0 } ids && !present.SetEquals(ids))
                    return at;
            }

            return -1;
        }
    }
}
