using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Project;
using Tenon.Model.Schema;
using Tenon.Model.Yaml;

namespace Tenon.Model.Checks.Rules
{
    internal sealed class StaleField : Rule
    {
        public override string Id => "stale-field";

        public override string Summary => "A file stores a value that no field reads any more.";

        public override Severity Severity => Severity.Info;

        public override void CheckAsset(AssetContext context)
        {
            // Each field is reported once a file, and each class counted once, however many objects store it.
            var seen = new HashSet<(SavedLayout, string)>();
            var uncertain = new HashSet<SavedLayout>();
            void Check(SavedLayout layout, string key, YamlNode node, UnityObject? item)
            {
                if (layout[key] is { WhyNotSaved: null } || !seen.Add((layout, key)))
                    return;
                if (layout.Reads(key) == Answer.No)
                    Report(context, layout, key, context.At(node, item), item == null ? node : default);
                else if (uncertain.Add(layout))
                    context.Unverified(layout.Lineage.UnknownBase != null ? Gap.UnknownClass : Gap.UnreadCode);
            }

            foreach (var behaviour in context.View.Behaviours)
                context.View.Fields.Walk(context.File, behaviour, (layout, entry) => Check(layout, entry.Key, entry, null));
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
                        if (context.View.Fields.Resolve(item, modification.Path) is { IsRead: Answer.No } path)
                        {
                            Check(path.Keys.Last().Layout, path.Keys.Last().Key,
                                modification.Node["propertyPath"].Or(modification.Node), item);
                        }
                    }
                }
            }
        }

        private void Report(AssetContext context, SavedLayout layout, string key, Location location, YamlNode entry)
        {
            var (type, name) = (layout.Lineage.Type, PropertyPath.ForPeople(key));
            var message = layout[key] is { } field
                ? $"{type}.{name} is stored here, but Unity does not load it: {field.WhyNotSaved}."
                : $"'{name}' is stored here, but {type} has no such field, so the value is not loaded."
                    + RenamedField.Advice(layout, key, entry);
            context.Report(this, Severity.Info, location, $"{type.FullName}.{key}", message);
        }
    }
}
