using System;
using System.Collections.Generic;

namespace Tenon.Model.Changes
{
    /// <summary>Everything that a command would change, and what stands in its way. Making a plan writes nothing.</summary>
    internal class ChangePlan
    {
        /// <summary>The files that change, by path.</summary>
        public IReadOnlyList<FileChange> Changes { get; protected set; } = Array.Empty<FileChange>();

        /// <summary>Why the plan cannot be carried out.</summary>
        public List<Remark> Obstacles { get; } = new List<Remark>();

        /// <summary>What is left as it is, and what else the user should know.</summary>
        public List<Remark> Notes { get; } = new List<Remark>();

        protected static int ByPlace(Remark a, Remark b)
        {
            if (a.File != b.File)
                return string.CompareOrdinal(a.File, b.File);
            return a.Line != b.Line ? a.Line.CompareTo(b.Line) : string.CompareOrdinal(a.Message, b.Message);
        }
    }
}
