using System;
using System.Collections.Generic;
using System.Linq;
using System.Reflection;
using Tenon.Model.Data;
using Tenon.Serialization;

namespace Tenon.Model.Inspection
{
    /// <summary>Copies a loaded value into a field: one that is dragged from another field, or a member of a dropped object.</summary>
    internal static class ValueTransfer
    {
        /// <summary>What dragging a node carries.</summary>
        public static object? Take(ValueNode node) =>
            node.IsMixed ? null : LiveObjects.Copy(((LiveValue)node.Values[0]).Real(), node.Tree.Host);

        public static bool Accepts(ValueNode node, object? value) => node.IsEnabled && value != null && Fits(node, value.GetType())
            && (node is not LeafNode { AllowsSceneObjects: false } || node.Tree.Host.Describe(value)?.IsInScene != true);

        /// <summary>Gives each selected object its own copy.</summary>
        public static void Put(ValueNode node, object? value) =>
            node.Edit("Assign", data => ((LiveValue)data).SetReal(LiveObjects.Copy(value, node.Tree.Host)));

        /// <summary>The public and saved members of some objects that fit a node. Each choice's value reads its member.</summary>
        public static IReadOnlyList<Choice> Sources(ValueNode node, IEnumerable<object> objects) => objects
            .SelectMany(source => MemberRules.Levels(source.GetType())
                .SelectMany(level => MemberRules.StoredFields(level).Where(field => !field.Name.StartsWith('<')).Concat<MemberInfo>(
                    level.GetProperties(BindingFlags.Instance | BindingFlags.Public | BindingFlags.DeclaredOnly)
                        .Where(property => property.GetMethod?.IsPublic == true && property.GetIndexParameters().Length == 0)))
                .Where(member => !member.IsDefined(typeof(ObsoleteAttribute), false)).Select(Access.To)
                .Where(access => Fits(node, access.Type))
                .Select(access => new Choice($"{source.GetType().Name}/{access.Member!.Name}",
                    new Func<object?>(() => access.Get(source, 0, null)))))
            .OrderBy(choice => choice.Label, StringComparer.OrdinalIgnoreCase).ToArray();

        public static void Put(ValueNode node, Choice source) =>
            node.Edit("Assign", data => ((LiveValue)data).SetReal(LiveObjects.Copy(((Func<object?>)source.Value!)(), node.Tree.Host)));

        // Inside an extended field only single values can be set, since a collection there is held in another form.
        private static bool Fits(ValueNode node, Type type)
        {
            if (node.Tree.Plans.Loaded?.Resolve(node.Slot.Declared) is not { } declared || node.Slot is
                {
                    Shape: not null, Origin: null,
                    Form: not (SlotForm.Leaf or SlotForm.Optional)
                })
            {
                return false;
            }

            var wanted = Nullable.GetUnderlyingType(declared) ?? declared;
            return wanted.IsAssignableFrom(type) && (node.Slot.Form != SlotForm.Managed || !MemberRules.IsUnityObject(type))
                || ((wanted == typeof(float) || wanted == typeof(double) || wanted == typeof(long)) && type == typeof(int)
                    && node.Slot.Shape == null);
        }
    }
}
