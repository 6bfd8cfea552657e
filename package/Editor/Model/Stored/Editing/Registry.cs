using System;
using System.Collections.Generic;
using System.Globalization;
using System.Linq;
using Tenon.Model.Inspection;
using Tenon.Model.Project;
using Tenon.Model.Yaml;

namespace Tenon.Model.Stored
{
    /// <summary>
    /// Keeps an object's managed references in step with an edit: new objects are added, and those that it let go are removed.
    /// </summary>
    internal sealed class Registry
    {
        private readonly EditedObject _owner;
        private readonly long[] _before;

        /// <summary>Make it before the edit.</summary>
        public Registry(EditedObject owner)
        {
            _owner = owner;
            _before = Held();
        }

        private YamlNode Body => _owner.Item.Definition!.Body;

        /// <exception cref="TenonException">The object has the layout of Unity 2020.</exception>
        public void Add(Drafts drafts)
        {
            if (drafts.Objects.Count == 0 && !drafts.HasNull)
                return;
            var registry = ManagedReferenceEntry.RegistryOf(Body);
            if (registry.Exists && ManagedReferenceEntry.IdKeyOf(registry) == "id")
            {
                throw new TenonException(
                    $"{_owner.Item.Origin.File.Asset.Path} has its references in the layout of Unity 2020. Save it once in a newer Unity.");
            }

            if (_owner.Item.Instance != null)
            {
                Overrides.Replace(_owner, _ => Enumerable.Empty<Modification>(), drafts.Objects.SelectMany(made =>
                    Overrides.Flatten(PropertyPath.ManagedReference(made.Id), made.Data)
                        .Prepend((PropertyPath.ManagedReference(made.Id), Spelling.OverrideClass(made.Class)))));
                return;
            }

            var added = drafts.Objects.OrderBy(made => made.Id).Select(made => Entry(made.Id, Spelling.Class(made.Class), made.Data))
                .ToList();
            var nothing = drafts.HasNull && !ManagedReferenceEntry.Find(Body, Spelling.NullId).Exists
                ? new[] { Entry(Spelling.NullId, YamlValue.FlowMapping(("class", ""), ("ns", ""), ("asm", "")), null) }
                : Array.Empty<YamlValue>();
            _owner.Edit(editor =>
            {
                if (!registry.Exists)
                {
                    editor.Insert(Body, Body.Count, "references",
                        YamlValue.Mapping(("version", "2"), ("RefIds", YamlValue.Sequence(nothing.Concat(added).ToArray()))));
                    return;
                }

                foreach (var entry in nothing)
                    editor.Insert(registry["RefIds"], 0, entry);
                added.ForEach(entry => editor.Insert(registry["RefIds"], registry["RefIds"].Count, entry));
            });
        }

        public void RemoveWhatWasLetGo()
        {
            var gone = _before.Except(Held()).ToArray();
            if (gone.Length > 0 && _owner.Item.Instance != null)
            {
                Overrides.Replace(_owner, item => Overrides.Under(item, gone.Select(PropertyPath.ManagedReference).ToArray()),
                    Array.Empty<(string, YamlValue)>());
                return;
            }

            // The old layout numbers its entries by position.
            if (gone.Length > 0 && ManagedReferenceEntry.RegistryOf(Body)["RefIds"].Exists)
            {
                _owner.Edit(editor => ManagedReferenceEntry.AllOf(Body).Where(entry => gone.Contains(entry.Id)).ToList()
                    .ForEach(entry => editor.Remove(entry.Node)));
            }
        }

        private static YamlValue Entry(long id, YamlValue type, YamlValue? data) => YamlValue.Mapping(
            new (string, YamlValue?)[] { ("rid", id.ToString(CultureInfo.InvariantCulture)), ("type", type),
                ("data", data?.Children.Count == 0 ? "" : data) }
                .Where(entry => entry.Item2 != null).Select(entry => (entry.Item1, entry.Item2!)).ToArray());

        // A stored object is searched by its text, so that what a field unknown to the schema holds stays too.
        private long[] Held()
        {
            if (_owner.Item.Instance != null)
            {
                return !_owner.HasScript ? Array.Empty<long>() : SharedReferences.Holders(_owner.Open()!, new HashSet<object>())
                    .Select(holder => ((FileValue)holder).ManagedId!.Value).ToArray();
            }

            var (registry, held) = (ManagedReferenceEntry.RegistryOf(Body), new HashSet<long>());
            var entries = ManagedReferenceEntry.AllOf(Body).ToLookup(entry => entry.Id, entry => entry.Data);
            var pending = new Stack<YamlNode>(Body.Where(field => registry.Exists && field.Index != registry.Index));
            while (pending.TryPop(out var node))
            {
                foreach (var id in node.Descendants("rid").Select(found => found.Integer ?? -1).Where(id => id >= 0 && held.Add(id)))
                    entries[id].ToList().ForEach(pending.Push);
            }

            return held.ToArray();
        }
    }
}
