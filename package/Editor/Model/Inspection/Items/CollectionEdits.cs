using System;
using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Data;
using Tenon.Serialization;

namespace Tenon.Model.Inspection
{
    /// <summary>What the inspector of a collection can do. Each edit is one undo step, and one that is refused changes nothing.</summary>
    internal static class CollectionEdits
    {
        public static string NewId() => Guid.NewGuid().ToString("N");

        public static bool CanHold(this CollectionStore store, Type type) =>
            store.ItemType.IsAssignableFrom(type) && !type.IsAbstract && !type.ContainsGenericParameters;

        /// <exception cref="TenonException">The collection cannot be changed.</exception>
        public static void Edit(this CollectionStore store, string label, Action change)
        {
            if (store.WhyReadOnly is { } reason)
                throw new TenonException($"The collection '{store.Name}' cannot be changed. {reason}");
            store.Change(label, change);
        }

        public static void Add(this CollectionStore store, Type type)
        {
            if (!store.CanHold(type))
                throw new TenonException($"The collection '{store.Name}' cannot hold a {TypeNames.Display(type)}.");
            var (wanted, taken) = ("New " + Labels.Of(type.Name), NamesIn(store).ToArray());
            var name = Enumerable.Range(1, taken.Length + 1)
                .Select(number => number == 1 ? wanted : FormattableString.Invariant($"{wanted} {number}"))
                .First(candidate => !taken.Contains(candidate));
            store.Edit("Add " + name, () =>
            {
                var item = store.Make(type);
                store.SetState(item, new ItemState { Name = name, Id = NewId(), Key = "", Generated = Array.Empty<string>() });
                store.Attach(item);
                store.Arrange(RowsOf(store).ToArray(), new[] { item });
            });
        }

        public static void Remove(this CollectionStore store, int row) => store.Edit("Remove Item", () =>
        {
            var item = store.Entries[row];
            store.Arrange(RowsOf(store).Where(other => other != row).ToArray(), Array.Empty<object>());

            // An item of another file is only taken off the list, and so is the second entry for one item.
            if (item != null && store.Contents.Contains(item) && !store.Entries.Contains(item))
                store.Destroy(item);
        });

        public static void Move(this CollectionStore store, int from, int to)
        {
            var rows = RowsOf(store).ToList();
            if (from == to || !rows.Contains(to) || !rows.Remove(from))
                return;
            rows.Insert(to, from);
            store.Edit("Move Item", () => store.Arrange(rows, Array.Empty<object>()));
        }

        public static void Rename(this CollectionStore store, object item, string name)
        {
            var state = store.StateOf(item);
            if ((name = name.Trim()) == state.Name)
                return;
            if (name.Length == 0 || NamesIn(store).Contains(name))
                throw new TenonException(name.Length == 0 ? "An item needs a name." : $"Another item is called '{name}'.");
            state.Name = name;
            store.Edit("Rename Item", () => store.Rewrite(item, state));
        }

        /// <summary>What a merge or a deleted script has left wrong, and whether <see cref="Repair"/> mends it.</summary>
        public static List<(string Text, bool CanRepair)> Problems(this CollectionStore store)
        {
            var (problems, entries) = (new List<(string, bool)>(), store.Entries);
            var (seen, ids) = (new HashSet<object>(), new HashSet<string> { "" });
            for (var row = 0; row < entries.Count; row++)
            {
                if (entries[row] is not { } item)
                {
                    problems.Add((FormattableString.Invariant($"Item {row} or its script is missing. Restore it, or remove the row."),
                        false));
                }
                else if (!store.ItemType.IsInstanceOfType(item))
                {
                    problems.Add(($"'{store.StateOf(item).Name}' is no {TypeNames.Display(store.ItemType)}.", false));
                }
                else if (!seen.Add(item))
                {
                    problems.Add(($"'{store.StateOf(item).Name}' is listed twice.", true));
                }
                else if (!ids.Add(store.StateOf(item).Id))
                {
                    problems.Add(($"'{store.StateOf(item).Name}' has no id of its own.", true));
                }
            }

            problems.AddRange(Unlisted(store).Select(item => ($"'{store.StateOf(item).Name}' is in the file, but not in the list.", true)));
            return problems;
        }

        /// <summary>Lists each item once, and gives an id to each that lacks its own. Of two with one id, the first keeps it.</summary>
        public static void Repair(this CollectionStore store) => store.Edit("Repair Collection", () =>
        {
            var (entries, seen, ids) = (store.Entries, new HashSet<object>(), new HashSet<string> { "" });
            store.Arrange(RowsOf(store).Where(row => entries[row] is not { } item || seen.Add(item)).ToArray(), Unlisted(store).ToArray());
            foreach (var item in store.Entries.OfType<object>().Where(item => !ids.Add(store.StateOf(item).Id)))
            {
                var state = store.StateOf(item);
                state.Id = NewId();
                store.Rewrite(item, state);
            }
        });

        public static IEnumerable<object> Unlisted(CollectionStore store) => store.Contents.Except(store.Entries.OfType<object>());

        private static void Rewrite(this CollectionStore store, object item, ItemState state)
        {
            store.Touch(item);
            store.SetState(item, state);
        }

        private static IEnumerable<int> RowsOf(CollectionStore store) => Enumerable.Range(0, store.Entries.Count);

        private static IEnumerable<string> NamesIn(CollectionStore store) =>
            store.Entries.OfType<object>().Select(item => store.StateOf(item).Name);
    }
}
