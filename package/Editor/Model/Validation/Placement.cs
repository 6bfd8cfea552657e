using System;
using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Data;

namespace Tenon.Model.Validation
{
    /// <summary>The attributes that have reached a value on their way into a member, and the scope that they came with.</summary>
    internal sealed class Placement
    {
        public Placement(Scope scope, IEnumerable<(AttributeUse Use, Route Route)> uses)
        {
            Scope = scope;
            Uses = uses.ToArray();
        }

        public Scope Scope { get; }

        public IReadOnlyList<(AttributeUse Use, Route Route)> Uses { get; }

        public static Placement Of(Scope scope, IEnumerable<AttributeUse> attributes) =>
            new Placement(scope, attributes.Select(use => (use, use.Route)));

        /// <summary>What goes on into the items of a list, or the value of a nullable.</summary>
        public Placement Inward => new Placement(Scope, Uses.Where(use => use.Route != Route.Self));

        public Placement None => new Placement(Scope, Array.Empty<(AttributeUse, Route)>());

        /// <summary>The attributes that apply to the value itself.</summary>
        /// <param name="passesOn">Whether the value is a list or a nullable, which passes attributes for values on to its content.</param>
        public IEnumerable<AttributeUse> Applying(bool passesOn) =>
            Uses.Where(use => use.Route == Route.Self || (!passesOn && (use.Route & Route.Items) != 0)).Select(use => use.Use);

        /// <summary>What goes on into the key (part 0) or the value (part 1) of a dictionary's row.</summary>
        public Placement IntoRow(int part, IReadOnlyList<DataValue> keys) => new Placement(
            part == 0 ? Scope : Scope.With(AttributeText.KeyName, keys),
            Uses.Where(use => (use.Route & (part == 0 ? Route.Keys : Route.Items)) != 0).Select(use => (use.Use, Route.Items)));
    }
}
