namespace Tenon.Model.Schema
{
    /// <summary>Which fields Unity saves.</summary>
    internal sealed class SerializationRules
    {
        public const string SerializeField = "UnityEngine.SerializeField";

        private readonly ISchema _schema;
        private readonly bool _savesDictionaries;

        public SerializationRules(ISchema schema, UnityVersion version)
        {
            _schema = schema;
            _savesDictionaries = version.IsAtLeast(6000, 6);
            Lowering = new SchemaLowering(schema, _savesDictionaries);
        }

        public SchemaLowering Lowering { get; }

        /// <summary>Why Unity does not save a field, as a clause; null where it does, or where its type is not on disk to say.</summary>
        /// <param name="field">The declaration.</param>
        /// <param name="type">Its type, with the declaring type's arguments filled in.</param>
        public string? WhyNotSaved(FieldSchema field, TypeRef type)
        {
            if (field.Has(FieldTraits.Static))
                return "it is static";
            if (field.Has(FieldTraits.ReadOnly))
                return "it is read-only";
            if (field.Has(FieldTraits.NonSerialized))
                return "it is marked [NonSerialized]";
            if (field.IsManagedReference)
                return null;
            if (!field.Has(FieldTraits.Public) && !field.HasAttribute(SerializeField))
                return "it is not public and has no [SerializeField]";
            if (field.Has(FieldTraits.FixedBuffer))
                return null;
            if (_savesDictionaries && type.Is("System.Collections.Generic.Dictionary`2"))
            {
                return !field.HasAttribute(SerializeField) ? "a dictionary needs [SerializeField]"
                    : Lowering.IsNativeDictionary(Lowering.ShapeOf(type)) ? null : $"Unity cannot save a {type}";
            }

            return CanSave(type.ItemType ?? type) ? null : $"Unity cannot save a {type}";
        }

        /// <summary>The definition of a type whose fields Unity writes in place, where it is the project's own.</summary>
        public TypeSchema? InlineDefinitionOf(TypeRef type)
        {
            if (type.Kind != TypeRefKind.Named || type.IsSystem || type.Assembly == TypeRef.EngineAssembly)
                return null;
            return _schema.Find(type.Assembly, type.FullName) is { Category: TypeCategory.Class or TypeCategory.Struct } definition
                && new Lineage(_schema, type).DerivesFrom(TypeRef.UnityObject.FullName) != Answer.Yes ? definition : null;
        }

        private bool CanSave(TypeRef type)
        {
            if (type.Kind == TypeRefKind.Array)
                return false;

            // Of the class library Unity saves primitives, strings and enums. Its other types are not described, so only the
            // usual ones can be ruled out.
            if (type.IsSystem)
            {
                return type.Arguments.Count == 0 && type.FullName != "System.Action" && Lowering.ShapeOf(type).Kind == ShapeKind.Native;
            }

            if (type.Assembly == TypeRef.EngineAssembly || _schema.Find(type.Assembly, type.FullName) is not { } definition)
                return true;
            return definition.Category switch
            {
                TypeCategory.Enum => !definition.Has(TypeTraits.Wide),
                TypeCategory.Interface or TypeCategory.Delegate => false,
                _ => (definition.Has(TypeTraits.Serializable) && !definition.Has(TypeTraits.Abstract))
                    || definition.Has(TypeTraits.MayBeExtended)
                    || new Lineage(_schema, type).DerivesFrom(TypeRef.UnityObject.FullName) != Answer.No,
            };
        }
    }
}
