using Tenon.Model.Data;

namespace Tenon.Model.Inspection
{
    /// <summary>An attribute for a collection as a whole. A dictionary that Unity stores itself is Unity's to draw.</summary>
    internal abstract class ListFeature<T> : Feature<T>
        where T : System.Attribute
    {
        protected ListNode List => Node as ListNode ?? throw new ExpressionException("It needs a collection that Tenon draws", 0);
    }
}
