using System;
using System.Collections.Generic;
using System.Linq;
using System.Reflection;
using Tenon.Inspection;
using Tenon.Model.Schema;

namespace Tenon.Model.Inspection
{
    /// <summary>What an attribute does to one node. A class that derives from <see cref="Feature{T}"/> is found and used.</summary>
    internal abstract class Feature
    {
        private static readonly Dictionary<Type, Kind> Kinds = typeof(Feature).Assembly.GetTypes()
            .Where(type => !type.IsAbstract && type.IsSubclassOf(typeof(Feature)))
            .ToDictionary(type => type.GetProperty(nameof(Feature<Attribute>.Attribute))!.PropertyType, type => new Kind(type));

        private Kind _kind = null!;

        public string Name => Use.Name;

        /// <summary>Whether it has anything to do after an edit.</summary>
        public bool Reacts => _kind.Reacts;

        protected AttributeUse Use { get; private set; } = null!;

        protected Node Node { get; private set; } = null!;

        protected Scope Scope { get; private set; } = null!;

        protected InspectorHost Host => Node.Tree.Host;

        protected ValueNode Value => Node as ValueNode ?? throw new ExpressionException("It needs a field or property", 0);

        protected LeafNode Leaf => Node as LeafNode ?? throw new ExpressionException($"It needs a single value, not {Value.Slot.Declared}",
            0);

        /// <summary>Whether an attribute can report a problem with a value.</summary>
        public static bool IsRule(Attribute attribute) => KindOf(attribute)?.IsRule == true;

        /// <summary>Null for an attribute that needs no feature.</summary>
        /// <exception cref="ExpressionException">The attribute is misused.</exception>
        public static Feature? Create(AttributeUse use, Node node, Scope scope)
        {
            if (node is ValueNode { Slot: var slot } && Routing.WhyNotServed(use.Serves, slot.Kinds,
                slot.Declared.ToString()) is { } reason)
            {
                return use.IsUnitys ? null : throw new ExpressionException(reason, 0);
            }

            if (KindOf(use.Attribute) is not { } kind || (use.IsUnitys && use.Attribute is ValueAttribute && node is not LeafNode))
                return null;
            var feature = (Feature)Activator.CreateInstance(kind.Type)!;
            (feature._kind, feature.Use, feature.Node, feature.Scope) = (kind, use, node, scope);
            feature.Attach();
            return feature;
        }

        /// <summary>Shows, hides, enables or disables the node. It comes first, and is all that runs for a hidden one.</summary>
        public virtual void Decide()
        {
        }

        public virtual void Update()
        {
        }

        /// <summary>Reports what is wrong with the value in one of the selected objects.</summary>
        public virtual void Validate(int target)
        {
        }

        /// <summary>Mends the value after the user has changed it.</summary>
        public virtual void Constrain(int target)
        {
        }

        /// <summary>Runs after the user has changed the value and it has been constrained.</summary>
        public virtual void Edited(int target)
        {
        }

        /// <summary>Sets the node up, once.</summary>
        protected virtual void Attach()
        {
        }

        /// <summary>The value in one of the selected objects. Where that is not known, the rule is counted as unverified.</summary>
        protected bool TryRead(int target, ProblemRule rule, out object? value)
        {
            if ((value = Value.Values[target].Read()) is Unknown && !Use.IsUnitys)
                Node.Unverified(target, rule);
            return value is not Unknown;
        }

        /// <summary>Binds one of the attribute's texts, once for all nodes. Null where the code that it needs is not on disk.</summary>
        protected Term? Bind(string? text, ExpressionRole role)
        {
            var (plans, type) = (Node.Tree.Plans, (Node as ValueNode)?.Slot.Declared);
            if (!Use.Bound.TryGetValue((text ??= "", type), out var bound))
            {
                try
                {
                    bound = AttributeText.Bind(plans.Types, text, role, Scope.Level, type,
                        Scope.Cells.ToDictionary(cell => cell.Key, cell => cell.Value[0].Slot.Declared));
                }
                catch (ExpressionException fault)
                {
                    bound = fault;
                }

                Use.Bound[(text, type)] = bound;
            }

            // Scripts on disk may use much that is not there, and the compiler reports what is really wrong.
            return bound as Term ?? (plans.Loaded == null ? null : throw (ExpressionException)bound);
        }

        protected object? Evaluate(Term? term, int target)
        {
            if (term == null || term.Kind == TermKind.Constant)
                return term == null ? Unknown.Value : term.Value;
            var locals = Scope.Cells.ToDictionary(cell => cell.Key, cell => (object?)cell.Value[target]);
            if (Node is ValueNode value)
                locals[AttributeText.ValueName] = value.Values[target];
            return new Evaluator(Scope.Owners[target], locals).Evaluate(term);
        }

        /// <summary>Calls a method that <see cref="Bind"/> has found.</summary>
        protected object? Invoke(Term method, int target, params object?[] arguments) =>
            ((LiveValue)Scope.Owners[target]).Invoke((MemberOrigin)((Signature<TypeRef>)method.Value!).Source, arguments);

        private static Kind? KindOf(Attribute attribute)
        {
            for (var type = attribute.GetType(); type != null; type = type.BaseType)
            {
                if (Kinds.TryGetValue(type, out var kind))
                    return kind;
            }

            return null;
        }

        private sealed class Kind
        {
            public Kind(Type type)
            {
                bool Overrides(string method) =>
                    type.GetMethod(method, BindingFlags.Instance | BindingFlags.Public)!.DeclaringType != typeof(Feature);
                (Type, IsRule, Reacts) = (type, Overrides(nameof(Validate)), Overrides(nameof(Constrain)) || Overrides(nameof(Edited)));
            }

            public Type Type { get; }

            public bool IsRule { get; }

            public bool Reacts { get; }
        }
    }

    /// <summary>The feature of <typeparamref name="T"/>, and of the attributes that derive from it and have none of their own.</summary>
    internal abstract class Feature<T> : Feature
        where T : Attribute
    {
        public T Attribute => (T)Use.Attribute;
    }
}
