using System;
using Tenon.Inspection;

namespace Tenon
{
    /// <summary>Picks one of the project's tags.</summary>
    [AttributeUsage(Targets.Value)]
    [Serves(ValueKinds.Text)]
    public sealed class TagAttribute : ValueAttribute
    {
    }
}
