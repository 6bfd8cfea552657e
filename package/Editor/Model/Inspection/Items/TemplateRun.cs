using System;
using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Data;
using Tenon.Serialization;

namespace Tenon.Model.Inspection
{
    /// <summary>
    /// Brings a collection in line with a generator's templates. A value is the generator's to change for as long as it is what the
    /// generator last made it. All is worked out before anything is changed, so a bad template changes nothing.
    /// </summary>
    internal static class TemplateRun
    {
        /// <summary>Stands for the item's name among its fields.</summary>
        private const string NameKey = "m_Name";

        /// <exception cref="TenonException">A template is wrong, or the collection cannot be changed.</exception>
        public static ItemGeneratorResult Run(
            CollectionStore store, IEnumerable<ItemTemplate?> templates, bool removesOthers, bool overwrites)
        {
            var all = Checked(templates.ToArray());

            // An item that a merge has dropped from the list, or whose script is missing, would be made a second time.
            if (store.Problems().FirstOrDefault().Text is { } problem)
                throw new TenonException($"The collection '{store.Name}' must be mended first: {problem}");
            var items = store.Entries.OfType<object>().ToArray();
            var byKey = items.ToLookup(item => store.StateOf(item).Key);
            var handMade = byKey[""].ToLookup(item => store.StateOf(item).Name);
            using var values = new TemplateValues(store);
            var (steps, claimed) = (new List<Step>(), new HashSet<object>());
            foreach (var template in all)
            {
                var item = byKey[KeyOf(template)].Concat(handMade[template.Name]).FirstOrDefault(claimed.Add);
                steps.Add(Plan(store, values, template, item, overwrites));
            }

            var others = removesOthers ? items.Where(item => !claimed.Contains(item)).ToArray() : Array.Empty<object>();
            var result = new ItemGeneratorResult(steps.Where(step => step.Item == null).Select(step => step.State.Name).ToArray(),
                steps.Where(step => step.Item != null && (step.IsRenamed || step.Writes.Count > 0)).Select(step => step.State.Name)
                    .ToArray(),
                others.Select(item => store.StateOf(item).Name).ToArray(),
                steps.SelectMany(step => step.Kept, (step, field) => $"{step.State.Name}.{field}").ToArray());
            if (others.Length > 0 || steps.Exists(step => step.IsNeeded))
                store.Edit("Generate Items", () => Apply(store, values, steps, items, others));
            return result;
        }

        private static string KeyOf(ItemTemplate template) => template.Key ?? template.Name;

        private static ItemTemplate[] Checked(ItemTemplate?[] templates)
        {
            var keys = new HashSet<string>();
            for (var i = 0; i < templates.Length; i++)
            {
                if (templates[i] is not { } template || string.IsNullOrWhiteSpace(template.Name))
                {
                    throw new TenonException(
                        FormattableString.Invariant($"Template {i} {(templates[i] == null ? "is null" : "has no name")}."));
                }

                if (template.Key == "")
                    throw new TenonException($"The template '{template.Name}' has an empty key.");
                if (!keys.Add(KeyOf(template)))
                    throw new TenonException($"Two templates have the key '{KeyOf(template)}'. Give each a Key or Name of its own.");
            }

            return templates!;
        }

        private static Step Plan(CollectionStore store, TemplateValues values, ItemTemplate template, object? item, bool overwrites)
        {
            var type = item?.GetType() ?? template.ItemType ?? store.ItemType;
            if (!store.CanHold(type))
            {
                throw new TenonException($"The template '{template.Name}' needs an ItemType that is a {TypeNames.Display(store.ItemType)} "
                    + $"and not abstract, which {TypeNames.Display(type)} is not.");
            }

            if (template.ItemType?.IsAssignableFrom(type) == false)
            {
                throw new TenonException($"'{template.Name}' is a {TypeNames.Display(type)}, and cannot become a "
                    + $"{TypeNames.Display(template.ItemType)} without breaking what refers to it. Remove it first.");
            }

            var old = item == null ? new ItemState { Name = "", Id = CollectionEdits.NewId(), Generated = Array.Empty<string>() }
                : store.StateOf(item);
            var step = new Step(item, type) { State = old };
            var generated = new SortedDictionary<string, string>(StringComparer.Ordinal);
            foreach (var entry in old.Generated.Select(entry => entry.Split('=')).Where(entry => entry.Length == 2))
                generated[entry[0]] = entry[1];

            // A field that no generator has set yet counts as edited if it is not as it starts.
            bool Takes(string key, IEnumerable<string> formerKeys, string present, string wanted, string initial)
            {
                var last = formerKeys.Prepend(key).Select(name => generated.GetValueOrDefault(name)).FirstOrDefault(found => found != null);
                if (present != wanted && present != (last ?? initial) && !overwrites)
                {
                    step.Kept.Add(key == NameKey ? "name" : key);
                    return false;
                }

                generated[key] = wanted;
                return present != wanted;
            }

            step.IsRenamed = Takes(NameKey, Array.Empty<string>(), TemplateValues.FingerprintOf(old.Name),
                TemplateValues.FingerprintOf(template.Name), TemplateValues.FingerprintOf(""));
            foreach (var (field, value, wanted, initial) in values.Of(template, type))
            {
                // A new item gets every value, since an initializer may give each object another.
                if (Takes(field.Name, field.Slot!.FormerKeys, item == null ? initial : values.FingerprintOf(item, field), wanted, initial)
                    || item == null)
                {
                    step.Writes.Add((field, value));
                }
            }

            (step.State.Name, step.State.Key) = (step.IsRenamed ? template.Name : old.Name, KeyOf(template));
            step.State.Generated = generated.Select(entry => $"{entry.Key}={entry.Value}").ToArray();
            step.IsNeeded = step.IsRenamed || step.Writes.Count > 0 || step.State.Key != old.Key || !step.State.Generated.SequenceEqual(
                old.Generated);
            return step;
        }

        private static void Apply(CollectionStore store, TemplateValues values, List<Step> steps, object[] items, object[] others)
        {
            var added = new List<object>();
            foreach (var step in steps.Where(step => step.IsNeeded))
            {
                var item = step.Item ?? store.Make(step.Type);
                if (step.Item != null)
                    store.Touch(item);
                step.Writes.ForEach(write => values.Write(item, write.Field, write.Value));
                store.SetState(item, step.State);
                if (step.Item != null)
                    continue;
                store.Attach(item);
                added.Add(item);
            }

            var gone = new HashSet<object>(others);
            store.Arrange(Enumerable.Range(0, items.Length).Where(row => !gone.Contains(items[row])).ToArray(), added);
            Array.ForEach(others.Intersect(store.Contents).ToArray(), store.Destroy);
        }

        /// <summary>What one template calls for.</summary>
        private sealed class Step
        {
            public ItemState State;

            public Step(object? item, Type type) => (Item, Type) = (item, type);

            /// <summary>Null where it is to be made.</summary>
            public object? Item { get; }

            public Type Type { get; }

            public List<(MemberPlan Field, object? Value)> Writes { get; } = new List<(MemberPlan, object?)>();

            public List<string> Kept { get; } = new List<string>();

            public bool IsRenamed { get; set; }

            public bool IsNeeded { get; set; }
        }
    }
}
