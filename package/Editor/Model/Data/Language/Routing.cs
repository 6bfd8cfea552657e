using System;
using System.Collections.Generic;
using System.Linq;
using Tenon.Inspection;

namespace Tenon.Model.Data
{
    /// <summary>Where in a member an attribute applies.</summary>
    [Flags]
    internal enum Route
    {
        Self = 0,

        /// <summary>The values that the member holds in the end, past all lists, dictionaries and nullables.</summary>
        Items = 1,
        Keys = 2,
    }

    internal static class Routing
    {
        /// <param name="attribute">The attribute's full name.</param>
        /// <param name="isForValues">Whether it derives from <c>ValueAttribute</c>.</param>
        /// <param name="isRule">Whether it is <c>[Required]</c>, <c>[ValidateInput]</c> or a rule of the user's.</param>
        /// <param name="routers">The member's <c>[PerItem]</c>, <c>[PerKey]</c> and <c>[PerValue]</c>, with the attributes that they
        /// name.</param>
        public static Route Of(string attribute, bool isForValues, bool isRule, IReadOnlyList<(string Router, string[] Named)> routers)
        {
            var taking = routers.Where(router => router.Named.Contains(attribute)).ToArray();
            if (taking.Length == 0 && (isForValues || isRule))
                taking = routers.Where(router => router.Named.Length == 0).ToArray();
            return taking.Length == 0 ? (isForValues ? Route.Items : Route.Self)
                : taking.Aggregate(Route.Self,
                    (route, router) => route | (router.Router == "Tenon.PerKeyAttribute" ? Route.Keys : Route.Items));
        }

        /// <summary>Why an attribute cannot stand on a value; null where it can, or where the type is not known.</summary>
        public static string? WhyNotServed(ValueKinds serves, ValueKinds kinds, string type)
        {
            if (serves == ValueKinds.None || kinds == ValueKinds.None || (serves & kinds) != 0)
                return null;
            var wanted = new (ValueKinds Kinds, string Words)[]
            {
                (ValueKinds.Number, "a number"), (ValueKinds.Text, "a string"), (ValueKinds.Integer, "an integer"), (ValueKinds.Boolean,
                    "a bool"),
                (ValueKinds.Enum, "an enum"), (ValueKinds.Vector, "a vector"), (ValueKinds.Pair, "a Vector2 or Vector2Int"),
                (ValueKinds.Object, "one of Unity's objects"), (ValueKinds.List, "a collection"), (ValueKinds.Map, "a dictionary"),
                (ValueKinds.Polymorphic, "a polymorphic field"), (ValueKinds.Nullable, "a nullable"), (ValueKinds.Type, "a Type"),
            }.Where(option => (serves & option.Kinds) == option.Kinds
                && (option.Kinds != ValueKinds.Integer || (serves & ValueKinds.Real) == 0));
            return $"It needs {string.Join(" or ", wanted.Select(option => option.Words))}, not {type}";
        }
    }
}
