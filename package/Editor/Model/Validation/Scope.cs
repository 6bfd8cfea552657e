using System.Collections.Generic;
using System.Linq;
using Tenon.Inspection;
using Tenon.Model.Data;
using Tenon.Model.Schema;

namespace Tenon.Model.Validation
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

        /// <summary>Binds one of an attribute's texts, once for all values. Null where the code that it needs is not on disk.</summary>
        /// <param name="use">The attribute.</param>
        /// <param name="text">The text.</param>
        /// <param name="role">What the text is for.</param>
        /// <param name="type">The type of the value that the attribute stands on; null on a method or a type.</param>
        /// <exception cref="ExpressionException">The text is wrong.</exception>
        public Term? Bind(AttributeUse use, string? text, ExpressionRole role, TypeRef? type)
        {
            var plans = Owners[0].Plans;
            if (!use.Bound.TryGetValue((text ??= "", type), out var bound))
            {
                try
                {
                    var cellTypes = Cells.ToDictionary(cell => cell.Key, cell => cell.Value[0].Slot.Declared);
                    bound = AttributeText.Bind(plans.Types, text, role, Level, type, cellTypes);
                }
                catch (ExpressionException fault)
                {
                    bound = fault;
                }

                use.Bound[(text, type)] = bound;
            }

            // Scripts on disk may use much that is not there, and the compiler reports what is really wrong.
            return bound as Term ?? (plans.Loaded == null ? null : throw (ExpressionException)bound);
        }

        /// <summary>Works out a bound text for one of the selected objects.</summary>
        public object? Evaluate(Term? term, int target, DataValue? value)
        {
            if (term == null || term.Kind == TermKind.Constant)
                return term == null ? Unknown.Value : term.Value;
            var locals = Cells.ToDictionary(cell => cell.Key, cell => (object?)cell.Value[target]);
            if (value != null)
                locals[AttributeText.ValueName] = value;
            return new Evaluator(Owners[target], locals).Evaluate(term);
        }

        public Scope With(string name, IReadOnlyList<DataValue> cell) => new Scope(Owners, Level)
        {
            Cells = Cells.Where(pair => pair.Key != name).Append(KeyValuePair.Create(name, cell))
                .ToDictionary(pair => pair.Key, pair => pair.Value),
        };
    }
}
