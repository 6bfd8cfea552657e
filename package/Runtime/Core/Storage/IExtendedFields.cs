using System.ComponentModel;

namespace Tenon.CompilerServices
{
    /// <summary>
    /// For generated code only: the type's own serialization callbacks. <see cref="Serializer"/> stores extended members itself, so
    /// it calls these in place of the generated ones, which would overwrite what it has loaded.
    /// </summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public interface IExtendedFields
    {
        /// <summary>Runs the type's own <c>OnBeforeSerialize</c>, if it has one.</summary>
        void OwnBeforeSerialize();

        /// <summary>Runs the type's own <c>OnAfterDeserialize</c>, if it has one.</summary>
        void OwnAfterDeserialize();

        /// <summary>Brings the stored fields up to date with the members.</summary>
        void StoreFields();
    }
}
