using System;
using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Data;
using Tenon.Model.Schema;

namespace Tenon.Model.Migration
{
    /// <summary>An attribute in the project's own code that gives a type's or field's earlier name.</summary>
    internal sealed class FormerName
    {
        private FormerName(TypeSchema type, FieldSchema? field, string attribute, string name)
        {
            Type = type;
            Field = field;
            Attribute = attribute;
            Name = name;
        }

        public TypeSchema Type { get; }

        /// <summary>Null where the attribute is on the type.</summary>
        public FieldSchema? Field { get; }

        /// <summary>The attribute's short name.</summary>
        public string Attribute { get; }

        /// <summary>The earlier name; for <c>[MovedFrom]</c> the full one.</summary>
        public string Name { get; }

        /// <summary>The earlier assembly, which only <c>[MovedFrom]</c> gives.</summary>
        public string? Assembly { get; private set; }

        public bool IsTenons => Attribute == "FormerName";

        /// <summary>The type or member, as people name it.</summary>
        public string Subject => TypeRef.ForPeople(Type.FullName) + (Field == null ? "" : "." + Field.MemberName);

        /// <summary>The keys that a field's data may have under this name.</summary>
        public IEnumerable<string> Keys => Field switch
        {
            null => Array.Empty<string>(),
            _ when Field.HasAttribute("Tenon.SerializeAttribute") => SchemaLowering.FormerKeys(Name, new[] { Name }),
            _ when IsTenons => new[] { Name, FieldSchema.BackingFieldOf(Name), FieldKeys.Extended(Name) },
            _ => new[] { Name, FieldKeys.Extended(Name) },
        };

        /// <summary>
        /// The full names, with dots only, that a type may be stored under. Tenon's attribute may give a bare name or an id.
        /// </summary>
        public IEnumerable<string> TypeNames
        {
            get
            {
                var (present, name) = (TypeRef.ForPeople(Type.FullName), TypeRef.ForPeople(Name.Replace('+', '/')));
                return Field != null ? Array.Empty<string>()
                    : IsTenons ? new[] { name, present.Substring(0, present.LastIndexOf('.') + 1) + name, StableWrappers.NameOf(Name) }
                    : new[] { name };
            }
        }

        public static IEnumerable<FormerName> AllIn(MigrationScope scope)
        {
            foreach (var (_, packed) in scope.Schema.AllTypes.Where(entry => scope.Owns(entry.Assembly)
                && (entry.Type.FormerName != null || entry.Type.Mentions(FieldSchema.FormerName)
                    || entry.Type.Mentions(FieldSchema.FormerlySerializedAs))))
            {
                var type = packed.Schema;
                if (packed.FormerName?.Split('|') is { Length: 2 } moved)
                    yield return new FormerName(type, null, "MovedFrom", moved[1]) { Assembly = moved[0] };
                foreach (var former in On(type, null).Concat(type.Fields.SelectMany(field => On(type, field))))
                    yield return former;
            }
        }

        private static IEnumerable<FormerName> On(TypeSchema type, FieldSchema? field) => (field?.Attributes ?? type.Attributes)
            .Select(attribute => attribute.FullName switch
            {
                FieldSchema.FormerName when attribute["name"] is { Length: > 0 } name => new FormerName(type, field, "FormerName", name),
                FieldSchema.FormerlySerializedAs when attribute["oldName"] is { Length: > 0 } name =>
                    new FormerName(type, field, "FormerlySerializedAs", name),
                _ => null,
            }).OfType<FormerName>();

        public override string ToString() => $"[{Attribute}(\"{Name}\")] on {Subject}";
    }
}
