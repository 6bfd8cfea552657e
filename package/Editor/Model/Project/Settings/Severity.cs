namespace Tenon.Model.Project
{
    /// <summary>How grave a finding of <c>tenon check</c> is.</summary>
    internal enum Severity : byte
    {
        Info,
        Warning,

        /// <summary>A fault that is proven.</summary>
        Error,
    }
}
