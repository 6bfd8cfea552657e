using System;
using System.Collections.Generic;
using System.Linq;
using System.Reflection;
using Tenon.Model.Data;
using Tenon.Model.Schema;
using UnityEditor;

namespace Tenon.Editors
{
    internal sealed partial class EditorHost
    {
        private (Type Type, bool ForChildren)[]? _itemDrawers;

        protected override IReadOnlyList<(string Collection, ObjectHandle Item)>? ItemsOf(TypeRef type) =>
            Plans.Loaded!.Resolve(type) is not { } wanted ? null : ProjectCollections.All
                .SelectMany(collection => collection.Entries.Where(item => item != null && wanted.IsInstanceOfType(item)),
                    (collection, item) => (collection.name, new ObjectHandle(item!, item!.name))).ToArray();

        public override bool HasItemDrawer(TypeRef type)
        {
            _itemDrawers ??= TypeCache.GetTypesDerivedFrom<PropertyDrawer>()
                .SelectMany(drawer => LoadedSchema.Try(drawer.GetCustomAttributesData) ?? Array.Empty<CustomAttributeData>())
                .Where(data => data.AttributeType == typeof(CustomPropertyDrawer)
                    && data.ConstructorArguments[0].Value is Type served && served.IsSubclassOf(typeof(CollectionItem)))
                .Select(data => ((Type)data.ConstructorArguments[0].Value!,
                    data.ConstructorArguments.Any(argument => argument.Value is true)))
                .ToArray();
            return Plans.Loaded!.Resolve(type) is { } item
                && Array.Exists(_itemDrawers, drawer => drawer.Type == item || (drawer.ForChildren && item.IsSubclassOf(drawer.Type)));
        }
    }
}
