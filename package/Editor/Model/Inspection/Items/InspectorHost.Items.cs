using System.Collections.Generic;
using Tenon.Model.Schema;

namespace Tenon.Model.Inspection
{
    internal abstract partial class InspectorHost
    {
        /// <summary>The items of the project's collections that a field of a type can hold; null where they are not known.</summary>
        public virtual IReadOnlyList<(string Collection, ObjectHandle Item)>? ItemsOf(TypeRef type) => null;

        /// <summary>Whether the project has a drawer of its own for a class of items.</summary>
        public virtual bool HasItemDrawer(TypeRef type) => false;
    }
}
