using System;
using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Schema;
using Tenon.Model.Yaml;

namespace Tenon.Model.Data
{
    /// <summary>Finds the values of <c>[Serialize]</c> members of type <c>Type</c>, which are stored as the names of classes.</summary>
    internal static class TypeValues
    {
        /// <summary>Each that is set, in an object or an override, with what it names; null for text that is no name.</summary>
        public static List<(UnityObject Item, string Path, YamlNode Node, TypeRef? Type)> In(AssetView view)
        {
            var found = new List<(UnityObject, string, YamlNode, TypeRef?)>();
            if (!view.Schema.UsesTenon())
                return found;
            foreach (var behaviour in view.Behaviours)
            {
                view.Fields.Walk(view.File, behaviour, (_, _) => { }, (slot, node) =>
                {
                    if (IsSetType(slot, node))
                    {
                        found.Add((new UnityObject(view.File, behaviour), PropertyPath.Of(node), node,
                            StoredTypeName.FromQualified(node.Text)));
                    }
                });
            }

            foreach (var instance in view.File.Instances)
            {
                foreach (var change in instance.Modifications.Where(
                    change => change.Path.Contains(SchemaLowering.KeyPrefix) || !change.Path.StartsWith("m_", StringComparison.Ordinal)))
                {
                    if (view.TargetOf(instance, change) is { } item && IsSetType(view.Fields.Resolve(item, change.Path).Slot, change.Value))
                        found.Add((item, change.Path, change.Value, StoredTypeName.FromQualified(change.Value.Text)));
                }
            }

            return found;
        }

        private static bool IsSetType(Slot? slot, YamlNode value) =>
            slot is { Shape: { Kind: ShapeKind.Text } } && slot.Declared.Is("System.Type") && value.Text.Trim().Length > 0;
    }
}
