using System;
using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Migration;
using Tenon.Model.Project;
using Tenon.Model.Schema;
using Tenon.Model.Yaml;

namespace Tenon.Model.Checks.Rules
{
    internal sealed class StaleField : Rule
    {
        public override string Id => "stale-field";

        public override string Summary => "A file stores a value that no field reads any more.";

        public override void CheckAsset(AssetContext context)
        {
            var search = new Search(this, context);
            foreach (var behaviour in context.View.Behaviours)
            {
                search.In(behaviour);
            }

            foreach (var instance in context.File.Instances)
            {
                foreach (var modifications in instance.Modifications)
                {
                    if (context.View.TargetOf(instance,
                        modifications.First()) is not { Definition: { ClassId: ClassIds.MonoBehaviour } } item)
                    {
                        continue;
                    }

                    foreach (var modification in modifications)
                    {
                        search.In(instance, item, modification);
                    }
                }
            }
        }

        /// <summary>Reports each field once a file, and counts each class once, however many objects store it.</summary>
        private sealed class Search
        {
            private readonly Rule _rule;
            private readonly AssetContext _context;
            private readonly HashSet<(SavedLayout, string, Severity)> _seen = new HashSet<(SavedLayout, string, Severity)>();
            private readonly HashSet<SavedLayout> _uncertain = new HashSet<SavedLayout>();
            private readonly Dictionary<(SavedLayout, string), SavedField[]?> _claims =
                new Dictionary<(SavedLayout, string), SavedField[]?>();

            public Search(Rule rule, AssetContext context)
            {
                _rule = rule;
                _context = context;
            }

            public void In(YamlDocument behaviour)
            {
                // The keys inside a value of the wrong form are no findings of their own.
                var misfit = default(YamlNode);
                _context.View.Fields.Walk(_context.File, behaviour, (layout, entry) =>
                {
                    var key = entry.Key;
                    if (NeedsLook(layout, key) && !(misfit.Exists && entry.Index > misfit.Index && entry.Index < misfit.Token.Next)
                        && !Check(layout, key, entry))
                    {
                        misfit = entry;
                    }
                });
            }

            public void In(PrefabInstance instance, UnityObject item, Modification modification)
            {
                var path = _context.View.Fields.Resolve(item, modification.Path);
                if (path.Keys.Any(key => NeedsLook(key.Layout, key.Key)))
                {
                    Check(instance, item, modification, path);
                }
            }

            private static bool NeedsLook(SavedLayout layout, string key) => layout[key] is not { WhyNotSaved: null, Shape: null };

            private bool Check(SavedLayout layout, string key, YamlNode entry) =>
                Check(layout, key, entry, null, forms => forms.Fits(entry), other => entry.Parent[other].Exists);

            private void Check(PrefabInstance instance, UnityObject item, Modification modification, FieldPath path)
            {
                var (steps, at) = (PropertyPath.Steps(modification.Path), -1);
                foreach (var (layout, key) in path.Keys)
                {
                    at = steps.IndexOf(key, at + 1);
                    bool IsOverridden(string other) => instance.Find(modification.Target.FileId,
                        string.Join(".", steps.Select((step, index) => index == at ? other : step))) != null;

                    if (NeedsLook(layout, key) && layout.Reads(key) != Answer.Unknown
                        && !Check(layout, key, modification.Node["propertyPath"].Or(modification.Node), item,
                            forms => forms.Fits(steps.Skip(at + 1)), IsOverridden))
                    {
                        return;
                    }
                }
            }

            // False where the value has the wrong form. The item is given for an override.
            private bool Check(
                SavedLayout layout, string key, YamlNode node, UnityObject? item, Func<StoredForms, bool> fits, Func<string, bool> isStored)
            {
                void Report(Severity severity, Func<string> message)
                {
                    if (_seen.Add((layout, key, severity)))
                    {
                        _context.Report(_rule, severity, _context.At(node, item), $"{layout.Lineage.Type.FullName}.{key}", message());
                    }
                }

                var isRead = layout[key] is { WhyNotSaved: null };
                if ((isRead ? new[] { layout[key]! } : ClaimsTo(layout, key)) is not { } claims)
                {
                    return true;
                }

                // Unity keeps an old override beside the new one, and then no value is missing.
                var isMissed = claims.Any(field => field.Declaration.Name == key || !isStored(field.Declaration.Name));
                if (isMissed && claims.Length == 1 && new StoredForms(_context.View, layout, claims[0], key) is var forms && !fits(forms))
                {
                    Report(Severity.Error, () => forms.Mismatch);
                    return false;
                }

                if (!isRead)
                {
                    Report(isMissed ? Severity.Error : Severity.Info,
                        () => isMissed ? Missed(layout, key, claims) : Unread(layout, key, claims, item == null ? node : default));
                }

                return true;
            }

            // The fields that a key is meant for although Unity does not load it. Null where it may be loaded after all.
            private SavedField[]? ClaimsTo(SavedLayout layout, string key)
            {
                if (!_claims.TryGetValue((layout, key), out var claims))
                {
                    _claims[(layout, key)] = claims = layout.Reads(key) == Answer.No ? FieldKeys.Claiming(layout, key) : null;
                    if (claims == null && _uncertain.Add(layout))
                    {
                        _context.Unverified(layout.Lineage.UnknownBase != null ? Gap.UnknownClass : Gap.UnreadCode);
                    }
                }

                return claims;
            }

            private static string Missed(SavedLayout layout, string key, SavedField[] claims)
            {
                var (name, member) = (PropertyPath.ForPeople(key), $"{layout.Lineage.Type}.{FieldKeys.MemberOf(claims[0])}");
                return claims.Length > 1
                    ? $"'{name}' is stored here and is not loaded, and {FieldKeys.Shared(layout, key, claims)}. "
                        + "Leave the name to one of them, then run: tenon fix"
                    : $"'{name}' is stored here for {member}, but the value is not loaded: "
                        + (FieldKeys.IsExtended(key) ? "Unity now saves the member itself." : "Unity does not read [FormerName].")
                        + Hints.Fix;
            }

            private string Unread(SavedLayout layout, string key, SavedField[] claims, YamlNode entry)
            {
                var (type, name) = (layout.Lineage.Type, PropertyPath.ForPeople(key));
                return claims.Length > 0 ? $"'{name}' is stored here, but {type}.{FieldKeys.MemberOf(claims[0])} has a newer value."
                    : layout[key] is { } field ? $"{type}.{name} is stored here, but Unity does not load it: {field.WhyNotSaved}."
                    : $"'{name}' is stored here, but {type} has no such field, so the value is not loaded."
                        + RenamedField.Advice(_context.View, layout, key, entry);
            }
        }
    }
}
