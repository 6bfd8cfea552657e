namespace Tenon
{
    /// <summary>Brings data from an older <see cref="DataVersionAttribute"/> up to date.</summary>
    public interface IMigratable
    {
        /// <summary>
        /// Runs once for each object stored with an older version: after the members that still fit have been loaded, and before
        /// the object's after-load callbacks. <paramref name="stored"/> is valid only during the call.
        /// </summary>
        void Migrate(StoredData stored);
    }
}
