namespace Tenon.Serialization
{
    /// <summary>Marks a comparer that only stands in for the default one, so that a save does not name it.</summary>
    internal interface IDefaultComparer
    {
    }
}
