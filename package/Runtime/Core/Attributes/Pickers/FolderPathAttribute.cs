using System;
using Tenon.Inspection;

namespace Tenon
{
    /// <summary>Holds the path of a folder, which can be dropped on the field. A dropped asset gives its folder.</summary>
    [AttributeUsage(Targets.Value)]
    [Serves(ValueKinds.Text)]
    public sealed class FolderPathAttribute : ValueAttribute
    {
    }
}
