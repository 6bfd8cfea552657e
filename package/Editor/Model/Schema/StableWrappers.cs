using System;
using System.Linq;
using Tenon.Storage;

namespace Tenon.Model.Schema
{
    /// <summary>The classes that the generator writes around each type with an id, which a <c>StableReference</c> stores.</summary>
    internal static class StableWrappers
    {
        /// <summary>The key in a <c>StableReference</c> under which its wrapper stands.</summary>
        public const string ReferenceKey = "reference";

        /// <summary>The key in a wrapper under which the object's fields stand.</summary>
        public const string ValueKey = "value";

        public const string ReferenceType = "Tenon.StableReference`1";

        private const string BoxType = "Tenon.CompilerServices.StableBox`1";

        /// <summary>The id in a wrapper's full name; null for any other class.</summary>
        public static string? IdOf(string fullName) => StableNames.IdOf(fullName);

        public static string NameOf(string id) => StableNames.WrapperOf(id);

        /// <summary>The id that a type declares, by <c>[StableId]</c> or else by <c>[Guid]</c>.</summary>
        public static string? IdOf(TypeSchema type) => type.Attribute("Tenon.StableIdAttribute")?["id"]
            ?? (type.Attribute("System.Runtime.InteropServices.GuidAttribute")?["guid"] is { } guid ? StableNames.IdOfGuid(guid) : null);

        /// <summary>The wrapper that <paramref name="assembly"/> gets for a type; null where the type can have none there.</summary>
        public static TypeSchema? For(TypeSchema type, string assembly)
        {
            if (IdOf(type) is not { } id || type.Category is not (TypeCategory.Class or TypeCategory.Struct)
                || type.Has(TypeTraits.Abstract)
                || type.TypeParameters.Length > 0 || !type.Has(TypeTraits.Serializable)
                || !type.Has(assembly == type.Assembly ? TypeTraits.Public | TypeTraits.Internal : TypeTraits.Public))
            {
                return null;
            }

            return new TypeSchema(assembly, NameOf(id), TypeCategory.Class, TypeTraits.Serializable)
            {
                BaseType = new TypeRef(TypeRefKind.Named, TypeRef.TenonUnity, BoxType, type.AsRef()),
            };
        }

        /// <summary>The class that marks an assembly with <c>[StableReferenceHost]</c>.</summary>
        public static TypeSchema HostMark(string assembly) =>
            new TypeSchema(assembly, StableNames.Host, TypeCategory.Class, TypeTraits.Abstract);

        /// <summary>The type that a wrapper holds; null for any other class.</summary>
        public static TypeRef? ContentOf(TypeSchema wrapper) => wrapper.BaseType?.Is(BoxType) == true ? wrapper.BaseType.Arguments[0]
            : null;

        /// <summary>
        /// The wrapper that new data gets for an id: that of a host assembly, or else the type's own. Null where no type has the id,
        /// or several do.
        /// </summary>
        public static TypeSchema? HomeOf(ISchema schema, string id)
        {
            var name = NameOf(id);
            var wrappers = schema.AllTypes.Where(entry => entry.Type.FullName == name)
                .OrderBy(entry => schema.Find(entry.Assembly, StableNames.Host) == null)
                .ThenBy(entry => entry.Assembly, StringComparer.Ordinal)
                .Select(entry => schema.Find(entry.Assembly, name)!)
                .ToArray();
            return wrappers.Select(ContentOf).Select(type => (type?.Assembly, type?.FullName)).Distinct().Count() == 1 ? wrappers[0] : null;
        }
    }
}
