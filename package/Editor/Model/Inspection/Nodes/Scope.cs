using System;
using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Schema;

namespace Tenon.Model.Inspection
{
    /// <summary>
    /// What the names in a member's attributes refer to: its nearest owner in each selected object, and neighbouring cells.
    /// </summary>
    internal sealed class Scope
    {
        public Scope(IReadOnlyList<DataValue> owners, TypeRef level)
        {
            Owners = owners;
            Level = level;
        }

        public IReadOnlyList<DataValue> Owners { get; }

        /// <summary>The class that declares the member, whose private members it sees.</summary>
        public TypeRef Level { get; }

        public IReadOnlyDictionary<string, IReadOnlyList<DataValue>> Cells { get; private set; } =
            new Dictionary<string, IReadOnlyList<DataValue>>();

        public Scope With(string name, IReadOnlyList<DataValue> cell) => new Scope(Owners, Level)
        {
            Cells = Cells.Where(pair => pair.Key != name).Append(KeyValuePair.Create(name, cell))
                .ToDictionary(pair => pair.Key, pair => pair.Value),
        };
    }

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

        /// <summary>What goes on into a dictionary's keys or values.</summary>
        public Placement Into(Route side, Scope scope) =>
            new Placement(scope, Uses.Where(use => (use.Route & side) != 0).Select(use => (use.Use, Route.Items)));
    }
}
