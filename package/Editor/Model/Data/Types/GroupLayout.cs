using System;
using System.Collections.Generic;
using System.Linq;
using System.Text.RegularExpressions;
using Tenon.Model.Schema;

namespace Tenon.Model.Data
{
    /// <summary>Sorts a type's members into their groups. The order in which attributes are written never matters.</summary>
    internal sealed class GroupLayout
    {
        /// <summary>Unrelated groups on one member nest in this order.</summary>
        private static readonly GroupStyle[] OuterFirst = { GroupStyle.Tab, GroupStyle.Foldout, GroupStyle.Box, GroupStyle.Plain,
            GroupStyle.Horizontal };

        private readonly TypePlan _plan;
        private readonly TypePlans _plans;
        private readonly GroupPlan _root = new GroupPlan("");

        public GroupLayout(TypePlan plan, TypePlans plans)
        {
            _plan = plan;
            _plans = plans;
        }

        public GroupPlan Build()
        {
            var rules = new List<AttributeUse>();
            foreach (var (_, attributes) in _plan.Levels)
            {
                rules.RemoveAll(rule => attributes.Any(
                    use => use.Attribute is DropGroupAttribute drop && drop.Path == ((GroupMembersAttribute)rule.Attribute).Path));
                rules.InsertRange(0, attributes.Where(use => use.Attribute is GroupMembersAttribute));
            }

            foreach (var member in _plan.Members.OrderBy(member => member.Order))
            {
                var level = _plan.Levels.First(candidate => candidate.Type == member.Origin.Level);
                var group = Enter(_root, level.Attributes.Select(use => use.Attribute).OfType<GroupAttribute>(), member);
                if (member.All<GroupAttribute>().Any())
                    group = Enter(group, member.All<GroupAttribute>(), member);
                else if (rules.Find(rule => Takes(rule, member))?.Attribute is GroupMembersAttribute rule)
                    group = Declare(Walk(group, rule.Path.Split('/'), member), rule.Style, null);
                group.Items.Add(member);
            }

            Sort(_root);
            return _root;
        }

        private static GroupStyle StyleOf(GroupAttribute attribute) => attribute switch
        {
            BoxGroupAttribute => GroupStyle.Box,
            FoldoutGroupAttribute => GroupStyle.Foldout,
            TabGroupAttribute => GroupStyle.Tab,
            HorizontalGroupAttribute => GroupStyle.Horizontal,
            _ => GroupStyle.Plain,
        };

        // Groups without a name are told apart by their style.
        private static string[] StepsOf(GroupAttribute attribute) =>
            string.IsNullOrEmpty(attribute.Path) ? new[] { "/" + StyleOf(attribute) } : attribute.Path.Split('/');

        private static GroupPlan Enter(GroupPlan outer, IEnumerable<GroupAttribute> attributes, MemberPlan member)
        {
            // Paths that start alike describe one chain of groups, of which the longest holds the member.
            var chains = attributes.OrderBy(attribute => StepsOf(attribute).Length).GroupBy(attribute => StepsOf(attribute)[0])
                .OrderBy(chain => Array.IndexOf(OuterFirst, StyleOf(chain.First()))).ThenBy(chain => chain.Key, StringComparer.Ordinal);
            foreach (var chain in chains)
            {
                outer = chain.Select(attribute => Declare(Walk(outer, StepsOf(attribute), member), StyleOf(attribute), attribute)).ToArray()
                    .Last();
            }

            return outer;
        }

        private static GroupPlan Walk(GroupPlan group, string[] steps, MemberPlan first)
        {
            foreach (var step in steps)
            {
                var inner = group.Items.OfType<GroupPlan>().FirstOrDefault(candidate => candidate.Name == step);
                if (inner == null)
                    group.Items.Add(inner = new GroupPlan(step) { Order = first.Order });
                group = inner;
            }

            return group;
        }

        // [Group] only joins; any other attribute says how the group looks, and the first to do so holds.
        private static GroupPlan Declare(GroupPlan group, GroupStyle style, GroupAttribute? attribute)
        {
            if (group.Style == GroupStyle.Plain && (group.Attribute == null || group.Attribute.GetType() == typeof(GroupAttribute)))
                (group.Style, group.Attribute) = (style, attribute);
            else if (attribute is FoldoutGroupAttribute { Expanded: true } && group.Style == GroupStyle.Foldout)
                group.Attribute = attribute;
            group.Order = attribute is { Order: not 0 } ? attribute.Order : group.Order;
            return group;
        }

        private static void Sort(GroupPlan group)
        {
            group.Items = group.Items.OrderBy(item => item.Order).ToList();
            foreach (var inner in group.Items.OfType<GroupPlan>())
                Sort(inner);
        }

        private bool Takes(AttributeUse use, MemberPlan member)
        {
            var rule = (GroupMembersAttribute)use.Attribute;
            bool IsOfType(TypeRef? type, string wanted) =>
                type != null && (type.FullName == wanted || IsOfType(_plans.Types.ElementOf(type), wanted)
                || new Lineage(_plans.Schema, type).Levels.Any(
                    level => level.Type.Is(wanted) || level.Definition.Interfaces.Any(face => face.Is(wanted))));

            return (rule.Kinds & member.Kind) != 0
                && (rule.Name == null
                    || Regex.IsMatch(member.Name, "^" + Regex.Escape(rule.Name).Replace(@"\*", ".*").Replace(@"\?", ".") + "$"))
                && (use.Schema[nameof(rule.Type)] is not { } name || IsOfType(member.Slot?.Declared, name));
        }
    }
}
