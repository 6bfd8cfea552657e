using System;
using System.Collections.Generic;
using System.Linq;
using System.Reflection;
using Tenon.Model.Schema;
using Tenon.Serialization;
using UnityEditor;
using UnityEngine;

namespace Tenon.Editors
{
    /// <summary>Finds the project's drawers: Tenon's kinds, and Unity's property drawers.</summary>
    internal static class Drawers
    {
        private static Drawer[]? s_all;
        private static (Type Type, bool ForChildren)[]? s_unitys;

        private static Drawer[] All => s_all ??= Create<Drawer>().OrderBy(drawer => drawer.Order).ToArray();

        // The attribute keeps its arguments to itself, but its metadata is open to all.
        private static (Type Type, bool ForChildren)[] Unitys => s_unitys ??= TypeCache.GetTypesDerivedFrom<PropertyDrawer>()
            .Where(drawer => drawer != typeof(StableReferenceDrawer))
            .SelectMany(drawer => LoadedSchema.Try(drawer.GetCustomAttributesData) ?? Array.Empty<CustomAttributeData>())
            .Where(data => data.AttributeType == typeof(CustomPropertyDrawer) && data.ConstructorArguments[0].Value is Type)
            .Select(data => ((Type)data.ConstructorArguments[0].Value!, data.ConstructorArguments.Any(argument => argument.Value is true)))
            .ToArray();

        /// <summary>
        /// One object of each class that derives from <typeparamref name="T"/>. One that cannot be made is logged and left out.
        /// </summary>
        public static T[] Create<T>()
            where T : class => TypeCache.GetTypesDerivedFrom<T>().Where(type => !type.IsAbstract && !type.ContainsGenericParameters)
            .OrderBy(type => type.FullName, StringComparer.Ordinal).Select(type =>
            {
                try
                {
                    return Activator.CreateInstance(type, nonPublic: true);
                }
                catch (Exception error) when (error is MissingMethodException or TargetInvocationException)
                {
                    Debug.LogException(error.GetBaseException());
                    return null;
                }
            }).OfType<T>().ToArray();

        public static void Forget() => (s_all, s_unitys) = (null, null);

        /// <summary>The drawers of some attributes, the innermost first.</summary>
        public static IEnumerable<(Drawer Drawer, Attribute Attribute)> For(IEnumerable<Attribute> attributes) =>
            All.Where(drawer => drawer is not ITypeDrawer).SelectMany(drawer => attributes.Where(drawer.Serves.IsInstanceOfType),
                (drawer, attribute) => (drawer, attribute));

        /// <summary>The type drawer of the nearest class.</summary>
        public static Drawer? For(Type type) => All.Where(drawer => drawer is ITypeDrawer && drawer.Serves.IsAssignableFrom(type))
            .OrderByDescending(drawer => MemberRules.Levels(drawer.Serves).Count()).FirstOrDefault();

        /// <summary>Whether Unity has a property drawer for a type. For a managed reference it also takes those of base classes.</summary>
        public static bool UnityDraws(Type type, bool isManaged) => Unitys.Any(drawer =>
            (drawer.ForChildren || isManaged ? MemberRules.Levels(type).Concat(type.GetInterfaces()) : new[] { type })
                .Any(level => level == drawer.Type || (level.IsGenericType && level.GetGenericTypeDefinition() == drawer.Type)));
    }
}
