using System;
using System.Collections.Concurrent;
using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Schema;
using Tenon.Model.Text;

namespace Tenon.Model.Migration
{
    /// <summary>
    /// The schema as if fields and types had more former names than they declare. With it, data is understood on both sides of a
    /// rename, also below a key that is being renamed.
    /// </summary>
    internal sealed class AliasedSchema : ISchema
    {
        private readonly ISchema _schema;
        private readonly Func<TypeSchema, FieldSchema, IEnumerable<string>> _aliasesOf;
        private readonly Func<TypeRef, TypeRef?>? _presentOf;
        private readonly ConcurrentDictionary<TypeSchema, TypeSchema> _types = new ConcurrentDictionary<TypeSchema, TypeSchema>();

        /// <param name="schema">The real schema.</param>
        /// <param name="aliasesOf">The further keys of a field.</param>
        /// <param name="presentOf">The type that a stored name now stands for, or null.</param>
        public AliasedSchema(
            ISchema schema, Func<TypeSchema, FieldSchema, IEnumerable<string>> aliasesOf, Func<TypeRef, TypeRef?>? presentOf = null)
        {
            _schema = schema;
            _aliasesOf = aliasesOf;
            _presentOf = presentOf;
        }

        public IEnumerable<(string Assembly, PackedType Type)> AllTypes => _schema.AllTypes;

        public TypeSchema? Find(string assembly, string fullName) => WithAliases(_schema.Find(assembly, fullName));

        public TypeSchema? FindMoved(string assembly, string fullName) =>
            _presentOf?.Invoke(new TypeRef(TypeRefKind.Named, assembly, fullName)) is { } type
                ? Find(type.Assembly, type.FullName) : WithAliases(_schema.FindMoved(assembly, fullName));

        public AssemblyState StateOf(string assembly) => _schema.StateOf(assembly);

        public bool IsInUnreadCode(string assembly, string? typeName, string name) => _schema.IsInUnreadCode(assembly, typeName, name);

        public CodeFile? FileAt(string path) => _schema.FileAt(path);

        public IEnumerable<TypeRef> Named(string simpleName) => _schema.Named(simpleName);

        public IEnumerable<TypeSchema> MayDeriveFrom(TypeRef type) => _schema.MayDeriveFrom(type);

        public bool UsesTenon() => _schema.UsesTenon();

        private static AttributeSchema Alias(string key) =>
            new AttributeSchema(FieldSchema.FormerlySerializedAs, new[] { ("oldName", (string?)key) });

        private TypeSchema? WithAliases(TypeSchema? type) =>
            type == null ? null : _types.GetOrAdd(type, (key, self) => self.Copy(key), this);

        private TypeSchema Copy(TypeSchema type)
        {
            if (!type.Fields.Any(field => _aliasesOf(type, field).Any()))
                return type;
            var copy = BinaryLists.FromBytes(BinaryLists.ToBytes(type.Write), TypeSchema.Read);
            copy.Fields = type.Fields.Select(field => new FieldSchema(field.Name, field.Type, field.Traits, field.Attributes
                .Concat(_aliasesOf(type, field).Select(Alias)).ToArray())).ToArray();
            return copy;
        }
    }
}
