using System;
using System.Collections.Generic;
using System.Globalization;
using System.Linq;
using System.Reflection;
using Tenon.Inspection;
using Tenon.Model.Schema;

namespace Tenon.Model.Data
{
    /// <summary>An attribute that matters to an inspector, as an object. From a script on disk only Tenon's own are made.</summary>
    internal sealed class AttributeUse
    {
        private AttributeUse(AttributeSchema schema, Attribute attribute, bool isUnitys)
        {
            Schema = schema;
            Attribute = attribute;
            IsUnitys = isUnitys;
            Serves = attribute.GetType().GetCustomAttribute<ServesAttribute>()?.Kinds ?? ValueKinds.None;
        }

        public AttributeSchema Schema { get; }

        public Attribute Attribute { get; }

        /// <summary>Whether it stands for one of Unity's, which a PropertyField honours by itself.</summary>
        public bool IsUnitys { get; }

        /// <summary>The kinds of value that it can stand on; none for any.</summary>
        public ValueKinds Serves { get; }

        public Route Route { get; private set; }

        /// <summary>The name as it is written.</summary>
        public string Name => "[" + Schema.FullName.Split('.', '/').Last().Replace("Attribute", "") + "]";

        /// <summary>The bound texts, and the faults of those that could not be bound.</summary>
        public Dictionary<(string, TypeRef?), object> Bound { get; } = new Dictionary<(string, TypeRef?), object>();

        /// <summary>Whether the attribute can stand on a value. One of Unity's that cannot is passed over, as Unity does.</summary>
        /// <exception cref="ExpressionException">
        /// It is one of Tenon's or the user's, and cannot stand there or could not be made.
        /// </exception>
        public bool Fits(Slot? slot)
        {
            if (Attribute is BrokenAttribute broken)
                throw new ExpressionException("It could not be made: " + broken.Message.TrimEnd('.'), 0);
            if (slot != null && Routing.WhyNotServed(Serves, slot.Kinds, slot.Declared.ToString()) is { } reason)
                return IsUnitys ? false : throw new ExpressionException(reason, 0);
            return true;
        }

        public static AttributeUse[] Of(IEnumerable<AttributeSchema> attributes, ISchema schema)
        {
            var uses = attributes.Select(attribute => Make(attribute, schema)).OfType<AttributeUse>().ToArray();
            var routers = uses.Where(use => use.Attribute is RoutingAttribute)
                .Select(use => (use.Schema.FullName, use.Schema.Arguments.Select(argument => argument.Value ?? "").ToArray())).ToArray();
            foreach (var use in uses)
            {
                use.Route = Routing.Of(use.Schema.FullName, use.Attribute is ValueAttribute,
                    use.Attribute is RequiredAttribute or ValidateInputAttribute or RuleAttribute, routers);
            }

            return uses;
        }

        /// <summary>Whether an attribute may have a drawer in Unity that Tenon knows nothing of.</summary>
        public static bool IsForeignDrawer(AttributeSchema attribute, ISchema schema) =>
            attribute.Class != null && FromUnity(attribute) == null && new Lineage(schema, attribute.Class)
                .Level("UnityEngine.PropertyAttribute") != null;

        private static AttributeUse? Make(AttributeSchema attribute, ISchema schema)
        {
            if (FromUnity(attribute) is { } standIn)
                return new AttributeUse(attribute, standIn, isUnitys: true);
            if (attribute.Class == null || attribute.Class.IsSystem || attribute.Class.Assembly == TypeRef.EngineAssembly)
                return null;
            var made = attribute.Create != null ? Created(attribute.Create)
                : attribute.Class.Assembly == TypeRef.TenonCore ? Rebuilt(attribute)
                : Substitute(attribute, new Lineage(schema, attribute.Class));
            return made is Attribute known ? new AttributeUse(attribute, known, isUnitys: false) : null;
        }

        private static object Created(Func<object> create)
        {
            try
            {
                return create();
            }
            catch (Exception error) when (error is not OutOfMemoryException)
            {
                return new BrokenAttribute(error.GetBaseException().Message);
            }
        }

        // The code of a user's attribute is never run, so only its base class and plain arguments tell what it does.
        private static Attribute? Substitute(AttributeSchema attribute, Lineage lineage) =>
            lineage.Level("Tenon.RuleAttribute") != null ? new UnrunRuleAttribute()
            : lineage.Level("Tenon.GroupAttribute") != null && attribute.Arguments.Count > 0
                ? new BoxGroupAttribute(attribute.Arguments[0].Value ?? "")
            : null;

        private static Attribute? FromUnity(AttributeSchema attribute)
        {
            double Number(string name, double otherwise = 0) =>
                double.TryParse(attribute[name], NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number : otherwise;

            return attribute.FullName switch
            {
                "UnityEngine.HeaderAttribute" => new UnityHeaderAttribute(attribute["header"] ?? ""),
                "UnityEngine.SpaceAttribute" => new UnitySpaceAttribute((float)Number("height", 8)),
                "UnityEngine.TooltipAttribute" => new UnityTooltipAttribute(attribute["tooltip"] ?? ""),
                "UnityEngine.HideInInspector" => new UnityHiddenAttribute(),
                "UnityEngine.TextAreaAttribute" or "UnityEngine.MultilineAttribute" => new UnityTextAreaAttribute(),
                "UnityEngine.RangeAttribute" => new SliderAttribute(Number("min"), Number("max")),
                "UnityEngine.MinAttribute" => new MinValueAttribute(Number("min")),
                _ => null,
            };
        }

        private static object? Rebuilt(AttributeSchema attribute)
        {
            var type = typeof(InspectorAttribute).Assembly.GetType(attribute.FullName);
            var constructor = type?.IsSubclassOf(typeof(InspectorAttribute)) != true ? null : Array.Find(type.GetConstructors(),
                candidate => string.Join(
                    ",", candidate.GetParameters().Select(parameter => parameter.ParameterType.Name)) == attribute.Signature);
            if (constructor == null)
                return null;
            var made = constructor.Invoke(
                constructor.GetParameters().Select(parameter => Argument(attribute, parameter.Name!, parameter.ParameterType)).ToArray());
            foreach (var property in type!.GetProperties(BindingFlags.Instance | BindingFlags.Public))
            {
                if (property.CanWrite && attribute.Arguments.Any(argument => argument.Name == property.Name))
                    property.SetValue(made, Argument(attribute, property.Name, property.PropertyType));
            }

            return made;
        }

        // A type of the project cannot be had as a Type. Whatever needs one reads its name from the schema.
        private static object? Argument(AttributeSchema attribute, string name, Type type)
        {
            if (type == typeof(string[]))
                return attribute.Arguments.Where(argument => argument.Name == name).Select(argument => argument.Value ?? "").ToArray();
            if (type == typeof(Type[]))
                return Type.EmptyTypes;
            if (type == typeof(Type) || attribute[name] is not { } text)
                return null;
            return type.IsEnum ? Enum.Parse(type, text) : Convert.ChangeType(text, type, CultureInfo.InvariantCulture);
        }
    }
}
