using System.Collections.Generic;
using System.Globalization;
using System.Linq;

namespace Tenon.Model.Yaml
{
    /// <summary>
    /// An entry in an object's registry of <c>[SerializeReference]</c> values. Version 1 keys entries by their position and fields
    /// hold <c>id</c>; version 2 lists them under <c>RefIds</c> and fields hold <c>rid</c>.
    /// </summary>
    internal readonly struct ManagedReferenceEntry
    {
        private ManagedReferenceEntry(long id, YamlNode node)
        {
            Id = id;
            Node = node;
        }

        public long Id { get; }

        public YamlNode Node { get; }

        public bool Exists => Node.Exists;

        /// <summary>The <c>{class, ns, asm}</c> mapping.</summary>
        public YamlNode Type => Node["type"];

        public YamlNode Data => Node["data"];

        /// <summary>Whether the entry stands for null.</summary>
        public bool IsNull => Type["class"].Raw.IsEmpty;

        /// <summary>The registry of an object's fields. A field of the script may have the same name, so the shape decides.</summary>
        public static YamlNode RegistryOf(YamlNode body)
        {
            foreach (var field in body)
            {
                if (field.HasKey("references") && field.First.HasKey("version")
                    && (field["RefIds"].Exists
                        || (field.First.Integer == 1 && field.Skip(1).Take(2).All(entry => entry["type"].IsMapping))))
                {
                    return field;
                }
            }

            return default;
        }

        /// <summary>The key under which a field holds an entry's id.</summary>
        public static string IdKeyOf(YamlNode registry) => registry["RefIds"].Exists ? "rid" : "id";

        /// <summary>All entries, null ones included, but not the end mark of version 1.</summary>
        public static IEnumerable<ManagedReferenceEntry> AllOf(YamlNode body)
        {
            var registry = RegistryOf(body);
            foreach (var node in registry["RefIds"].Or(registry))
            {
                if (From(node) is { Exists: true } entry)
                    yield return entry;
            }
        }

        /// <summary>The entry with an id, given the body of a document.</summary>
        public static ManagedReferenceEntry Find(YamlNode body, long id)
        {
            if (!body.Exists)
                return default;
            var byId = body.File.DocumentOf(body).ManagedReferences ??=
                AllOf(body).GroupBy(entry => entry.Id).ToDictionary(same => same.Key, same => same.First());
            return byId.GetValueOrDefault(id);
        }

        /// <summary>The entry that a value lies in, if any.</summary>
        public static ManagedReferenceEntry Holding(YamlNode body, YamlNode node)
        {
            var registry = RegistryOf(body);
            var entries = registry["RefIds"].Or(registry);
            return entries.Exists && node.Index > entries.Index && node.Index < entries.Token.Next
                ? From(entries.ChildHolding(node)) : default;
        }

        private static ManagedReferenceEntry From(YamlNode node)
        {
            if (!node["type"].IsMapping || node["type"]["asm"].Text == "FAKE_ASM")
                return default;
            if (node["rid"].Integer is { } id
                || long.TryParse(node.Key, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out id))
            {
                return new ManagedReferenceEntry(id, node);
            }

            return default;
        }
    }
}
