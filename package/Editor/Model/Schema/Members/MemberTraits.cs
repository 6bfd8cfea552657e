using System;

namespace Tenon.Model.Schema
{
    /// <summary>What a picker of members needs to know of a property or method.</summary>
    [Flags]
    internal enum MemberTraits : byte
    {
        None = 0,
        NonPublic = 1,
        Obsolete = 2,
        Extension = 4,
    }
}
