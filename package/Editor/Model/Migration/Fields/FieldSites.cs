using System;
using System.Collections.Generic;
using System.Linq;
using System.Text;
using Tenon.Model.Data;
using Tenon.Model.Project;
using Tenon.Model.Schema;
using Tenon.Model.Text;
using Tenon.Model.Yaml;

namespace Tenon.Model.Migration
{
    /// <summary>Says what becomes of a key: null for another field's, and the key itself where it is the new one already.</summary>
    internal delegate string? KeyRule(RewriteContext context, YamlNode node, SavedLayout layout, string key);

    /// <summary>What happens to a value under an old name where the object has one under the new name too.</summary>
    internal enum Collisions
    {
        Stop,

        /// <summary>An override that says the same stays as it is, since Unity keeps the old one when it writes the new.</summary>
        LeaveRepeats,
        LeaveAll,
    }

    /// <summary>Visits every place that stores a field's name, with the class that reads it, and replaces names there.</summary>
    internal sealed class FieldSites
    {
        private static readonly byte[] ExtendedPrefix = Encoding.UTF8.GetBytes(SchemaLowering.KeyPrefix);

        private readonly MigrationScope _scope;
        private readonly HashSet<string> _oldKeys;
        private readonly HashSet<string> _keys;
        private readonly HashSet<ulong> _fingerprints;
        private readonly KeyRule _rule;
        private readonly ManagedTypesById _managedTypes;

        /// <param name="scope">The project.</param>
        /// <param name="oldKeys">The keys that may be replaced.</param>
        /// <param name="newKeys">More keys to ask the rule about.</param>
        /// <param name="rule">Decides about each use of those keys.</param>
        public FieldSites(MigrationScope scope, IEnumerable<string> oldKeys, IEnumerable<string> newKeys, KeyRule rule)
        {
            _scope = scope;
            _oldKeys = new HashSet<string>(oldKeys);
            _keys = new HashSet<string>(_oldKeys.Concat(newKeys));
            _fingerprints = new HashSet<ulong>(_keys.Select(key => Fingerprint.Of(Encoding.UTF8.GetBytes(key))));
            _rule = rule;
            _managedTypes = new ManagedTypesById(scope);
        }

        public Collisions Collisions { get; set; }

        /// <summary>
        /// Whether the code names the renames, and not the user. Then the rule is also asked about every key of a generated field,
        /// and a key is left where several fields claim it or its value does not fit.
        /// </summary>
        public bool FollowsCode { get; set; }

        public void Visit(RewriteContext context)
        {
            if (_keys.Count == 0 && !FollowsCode)
                return;
            foreach (var behaviour in context.View.Behaviours)
                VisitBehaviour(context, behaviour);
            foreach (var set in context.Properties)
                VisitProperties(context, set);
            foreach (var clip in ClipCurves.In(context))
                VisitClip(context, clip);
            if (context.File.Asset.Kind == AssetKind.Meta && context.Documents.Count > 0)
                VisitMeta(context, context.Documents[0].Body);
        }

        private static bool IsRepeat(Modification a, Modification b) =>
            a.Value.Text == b.Value.Text && ObjectReference.From(a.Reference).Equals(ObjectReference.From(b.Reference));

        private static UnknownOwner Under(SavedLayout layout, string key) =>
            new UnknownOwner($"it lies under '{PropertyPath.ForPeople(key)}', which {layout.Lineage.Type} does not read");

        private string Both(string oldKey, string newKey, YamlNode twin) =>
            $"Both '{PropertyPath.ForPeople(oldKey)}' and '{PropertyPath.ForPeople(newKey)}'"
            + (twin.Exists ? $" (line {((long)twin.Line).ToInvariant()})" : "") + " are stored for this object, and one would be lost. "
            + (twin.Exists && Collisions != Collisions.Stop ? "Delete one, or add --prefer-new." : "Delete the one that you do not need.");

        private bool IsWanted(YamlNode node) => node.Token.KeyLength > 0
            && (node.Token.KeyNeedsDecoding || _fingerprints.Contains(Fingerprint.Of(node.RawKey))
                || node.RawKey.StartsWith(ExtendedPrefix))
            && IsWanted(node.Key);

        private bool IsWanted(string key) => _keys.Contains(key) || (FollowsCode && FieldKeys.IsExtended(key));

        // Leaves a key that several fields claim. True where they differ in type, so that the keys below it must stay as well.
        private bool LeaveShared(RewriteContext context, YamlNode node, SavedLayout layout, string key, IEnumerable<string> below)
        {
            if (!FollowsCode || FieldKeys.Claiming(layout, key) is not { Length: > 1 } claims)
            {
                return false;
            }

            var differ = claims.Any(field => Lineage.Same(field.Type, claims[0].Type) != Answer.Yes);
            foreach (var name in (differ ? below.Where(_oldKeys.Contains) : Array.Empty<string>()).Prepend(key))
            {
                var reason = $"'{PropertyPath.ForPeople(name)}' is left, since {FieldKeys.Shared(layout, key, claims)}.";
                if (!context.Notes.Any(note => note.Message == reason))
                {
                    context.Leave(node, name, reason);
                }
            }

            return differ;
        }

        // A rename of one of Unity's own fields changes nothing about whether its value loads, so that goes ahead.
        private bool MayMove(
            RewriteContext context, YamlNode node, SavedLayout layout, string key, string newKey, Func<StoredForms, bool> fits)
        {
            var field = layout[newKey] is { WhyNotSaved: null } target ? target : layout[key]!;
            var (forms, isTenons) = (new StoredForms(context.View, layout, field, key), field.Shape != null || FieldKeys.IsExtended(key));
            if (!(isTenons || FollowsCode) || fits(forms))
            {
                return true;
            }

            if (isTenons)
            {
                context.Stop(node, key, forms.Mismatch);
            }
            else
            {
                context.Leave(node, key, forms.Mismatch);
            }

            return false;
        }

        // Null where the key stays.
        private string? NewKeyOf(RewriteContext context, YamlNode node, SavedLayout layout, string key)
        {
            var newKey = _rule(context, node, layout, key);
            if (newKey == key)
                context.FoundNewName(node);
            else if (newKey == null && layout[key] == null)
                Report(context, node, key, UnknownOwner.OfBase(_scope, layout.Lineage));
            return newKey == key ? null : newKey;
        }

        private void Report(RewriteContext context, YamlNode node, string key, UnknownOwner? unknown)
        {
            if (unknown != null && _oldKeys.Contains(key))
                context.ReportUnknownOwner(node, key, unknown);
        }

        private void VisitBehaviour(RewriteContext context, YamlDocument behaviour)
        {
            var wanted = behaviour.Body.Descendants().Where(IsWanted).ToArray();
            if (wanted.Length == 0)
                return;
            var layouts = new Dictionary<int, SavedLayout>();
            context.View.Fields.Walk(context.File, behaviour, (layout, entry) => layouts[entry.Index] = layout);
            var taken = new HashSet<(int, string)>();
            var next = 0;
            foreach (var entry in wanted.Where(entry => entry.Index >= next))
            {
                if (layouts.TryGetValue(entry.Index, out var layout))
                    next = VisitKey(context, layout, entry, taken);
                else if (_oldKeys.Contains(entry.Key))
                    Report(context, entry, entry.Key, WhyNotReached(context, behaviour, entry, layouts));
            }
        }

        private UnknownOwner? WhyNotReached(RewriteContext context, YamlDocument behaviour, YamlNode entry, Dictionary<int,
            SavedLayout> layouts)
        {
            var registry = ManagedReferenceEntry.RegistryOf(behaviour.Body);
            var isManaged = registry.Exists && entry.Index >= registry.Index && entry.Index < registry.Token.Next;
            for (var at = entry; at.Exists; at = at.Parent)
            {
                if (layouts.TryGetValue(at.Index, out var layout))
                    return layout.Reads(at.Key) == Answer.No ? Under(layout, at.Key) : UnknownOwner.OfBase(_scope, layout.Lineage);
                if (isManaged && at.Index != entry.Index && at.HasKey("data") && at.Parent["type"] is { IsMapping: true } type)
                    return UnknownOwner.OfStored(_scope, StoredTypeName.FromParts(type["class"].Text, type["ns"].Text, type["asm"].Text));
            }

            return isManaged || context.View.Scripts.Resolve(context.File, behaviour).Type != null
                ? null : UnknownOwner.OfScript(_scope, ObjectReference.From(behaviour.Body["m_Script"]));
        }

        // Returns the index of the first node that is still to be visited.
        private int VisitKey(RewriteContext context, SavedLayout layout, YamlNode entry, HashSet<(int, string)> taken)
        {
            if (LeaveShared(context, entry, layout, entry.Key, entry.Descendants().Where(IsWanted).Select(node => node.Key)))
            {
                return entry.Token.Next;
            }

            if (NewKeyOf(context, entry, layout, entry.Key) is { } newKey)
            {
                Move(context, layout, entry, newKey, taken);
            }

            return entry.Index + 1;
        }

        private void Move(RewriteContext context, SavedLayout layout, YamlNode entry, string newKey, HashSet<(int, string)> taken)
        {
            var parent = entry.Parent;
            if ((parent[newKey].Exists && Collisions == Collisions.LeaveAll)
                || !MayMove(context, entry, layout, entry.Key, newKey, forms => forms.Fits(entry)))
            {
                return;
            }

            if (parent[newKey].Exists || (parent[entry.Key].Index == entry.Index && !taken.Add((parent.Index, newKey))))
                context.Stop(entry, entry.Key, Both(entry.Key, newKey, parent[newKey]));
            context.SetKey(entry, newKey);
        }

        private void VisitProperties(RewriteContext context, StoredProperties set)
        {
            var taken = new Dictionary<string, string>();
            foreach (var node in set.Items.Select(property => property.PathNode).Concat(set.Excluded))
            {
                var path = node.Text;
                if (!Mentions(path) || NewPathOf(
                    context, node, set.Class, set.Resolve(path), () => UnknownOwner.OfProperties(_scope, set)) is not { } change)
                {
                    continue;
                }

                var twin = node.HasKey("propertyPath") ? set.Items.Find(change.Path) : null;
                if (twin != null
                    && (Collisions == Collisions.LeaveAll || (Collisions != Collisions.Stop && IsRepeat(set.Items.Find(path)!, twin))))
                {
                    continue;
                }

                if (twin != null || (node.HasKey("propertyPath") && !taken.TryAdd(change.Path, path) && taken[change.Path] != path))
                    context.Stop(node, change.OldKey, Both(path, change.Path, twin?.PathNode ?? default));
                context.Set(node, change.Path, change.OldKey);
            }
        }

        private void VisitClip(RewriteContext context, ClipCurves clip)
        {
            foreach (var curve in clip.Of(ClassIds.MonoBehaviour).Where(curve => Mentions(curve["attribute"].Text)))
            {
                var script = ObjectReference.From(curve["script"]);
                var owner = context.View.Scripts.ClassOf(script);
                var path = context.View.Fields.Resolve(
                    owner, curve["attribute"].Text, start => owner == null ? null : _managedTypes.Find(owner, start));
                if (NewPathOf(context, curve["attribute"], owner, path, () => UnknownOwner.OfScript(_scope, script)) is { } change)
                {
                    clip.Rename(curve, change.Path, change.OldKey);
                }
            }
        }

        // A script's meta file has default references for its fields, and an imported file's has the fields of a custom importer.
        private void VisitMeta(RewriteContext context, YamlNode meta)
        {
            var (fields, importer) = (context.View.Fields, meta["ScriptedImporter"]);
            var script = importer.Exists ? ObjectReference.From(importer["script"])
                : new ObjectReference(ScriptId.OfSourceFile, context.File.Asset.Meta.Guid);
            var entries = importer.Exists ? importer.SkipWhile(entry => !entry.HasKey("script")).Skip(1)
                : meta["MonoImporter"]["defaultReferences"].Select(item => item.First).Where(entry => entry.Exists);
            var owner = entries.Any() ? context.View.Scripts.ClassOf(script) : null;
            var (taken, next) = (new HashSet<(int, string)>(), 0);
            fields.Walk(owner, entries, importer, (layout, node) =>
                next = node.Index >= next && IsWanted(node) ? VisitKey(context, layout, node, taken) : next);
        }

        private UnknownOwner? WhyNotReached(FieldPath path, TypeRef? owner, Func<UnknownOwner?> whyOwnerIsUnknown)
        {
            if (path.EndsInUnknownReference && path.UnknownType != null)
                return UnknownOwner.OfStored(_scope, path.UnknownType);
            if (owner == null)
                return whyOwnerIsUnknown();
            if (path.EndsInUnknownReference)
                return new UnknownOwner("the class of its managed reference is not known");
            return path.IsRead == Answer.No ? Under(path.Keys[^1].Layout, path.Keys[^1].Key) : null;
        }

        private bool Mentions(string path) => path.Split('.').Any(IsWanted);

        private (string Path, string OldKey)? NewPathOf(
            RewriteContext context, YamlNode node, TypeRef? owner, FieldPath path, Func<UnknownOwner?> whyOwnerIsUnknown)
        {
            if (owner?.Assembly == TypeRef.EngineAssembly)
                return null;
            var lastStep = path.Keys.Count == 0 ? -1 : path.Keys[^1].Step;
            if (path.Steps.Skip(lastStep + 1).FirstOrDefault(_oldKeys.Contains) is { } unreached)
                Report(context, node, unreached, WhyNotReached(path, owner, whyOwnerIsUnknown));

            string? oldKey = null;
            foreach (var (step, layout, key) in path.Keys)
            {
                var rest = path.Steps.Skip(step + 1);
                if (IsWanted(key) && LeaveShared(context, node, layout, key, rest))
                {
                    break;
                }

                if (IsWanted(key) && NewKeyOf(context, node, layout, key) is { } newKey
                    && MayMove(context, node, layout, key, newKey, forms => forms.Fits(rest)))
                {
                    (oldKey, path.Steps[step]) = (oldKey ?? key, newKey);
                }
            }

            return oldKey == null ? null : (string.Join(".", path.Steps), oldKey);
        }
    }
}
