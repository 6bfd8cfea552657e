using System;
using System.Reflection;
using System.Text;
using Tenon.CompilerServices;

namespace Tenon.Serialization
{
    /// <summary>One thing that an object stores under a name.</summary>
    internal abstract class StoredMember
    {
        /// <summary>The bytes <c>,"name":</c>.</summary>
        public readonly byte[] JsonName;

        protected StoredMember(string name, string[] formerNames, Formatter formatter)
        {
            (Name, FormerNames, Formatter) = (name, formerNames, formatter);
            JsonName = Encoding.UTF8.GetBytes($",{JsonOutput.Quoted(name)}:");
        }

        public string Name { get; }

        public string[] FormerNames { get; }

        public Formatter Formatter { get; }

        /// <summary>The layout that handles this member, which knows it as <see cref="IndexInLayout"/>.</summary>
        public ClassLayout Layout { get; set; } = null!;

        public int IndexInLayout { get; set; }

        public abstract object? Get(object target);

        /// <summary>Sets the member. With a <paramref name="reader"/>, the value may not be filled in yet.</summary>
        public abstract void Set(GraphReader? reader, object target, object? value);
    }

    internal sealed class FieldMember : StoredMember
    {
        private readonly FieldInfo _field;

        public FieldMember(string name, FieldInfo field, Formatter formatter)
            : base(name, MemberRules.FormerNames(field), formatter) => _field = field;

        public override object? Get(object target) => _field.GetValue(target);

        public override void Set(GraphReader? reader, object target, object? value) => _field.SetValue(target, value);
    }

    /// <summary>The items of a class that derives from a collection, stored as a collection of the base type.</summary>
    internal sealed class ItemsMember : StoredMember
    {
        public const string StoredName = "$items";

        private readonly CollectionFormatter _collection;

        public ItemsMember(CollectionFormatter collection)
            : base(StoredName, Array.Empty<string>(), collection) => _collection = collection;

        public CollectionFormatter Collection
        {
            get
            {
                _collection.EnsureLinked();
                return _collection;
            }
        }

        public override object? Get(object target) => Collection.Detach(target);

        public override void Set(GraphReader? reader, object target, object? value)
        {
            if (value is null || value.GetType() != Collection.Type)
                throw new DataException($"{StoredName} must be a {Collection.DisplayName}");
            if (reader is null)
                Collection.Assign(value, target);
            else
                reader.Later(new Assignment(Collection, value), target);
        }

        private sealed class Assignment : ICompletion
        {
            private readonly CollectionFormatter _collection;
            private readonly object _items;

            public Assignment(CollectionFormatter collection, object items) => (_collection, _items) = (collection, items);

            public void Complete(GraphReader reader, object target) => _collection.Assign(_items, target);
        }
    }
}
