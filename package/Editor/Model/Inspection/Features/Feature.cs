using System;
using Tenon.Inspection;
using Tenon.Model.Data;
using Tenon.Model.Schema;
using Tenon.Model.Text;
using Tenon.Model.Validation;

namespace Tenon.Model.Inspection
{
    /// <summary>What an attribute does to one node. A class that derives from <see cref="Feature{T}"/> is found and used.</summary>
    internal abstract class Feature
    {
        private static readonly Feature[] Prototypes = Discovery.Create<Feature>(feature => feature.GetType().Name);

        public string Name => Use.Name;

        /// <summary>Whether it has anything to do after an edit.</summary>
        public virtual bool Reacts => false;

        protected AttributeUse Use { get; private set; } = null!;

        protected Node Node { get; private set; } = null!;

        protected Scope Scope { get; private set; } = null!;

        protected InspectorHost Host => Node.Tree.Host;

        protected ValueNode Value => Node as ValueNode ?? throw new ExpressionException("It needs a field or property", 0);

        protected LeafNode Leaf => Node as LeafNode ?? throw new ExpressionException($"It needs a single value, not {Value.Slot.Declared}",
            0);

        /// <summary>Null for an attribute that needs no feature.</summary>
        /// <exception cref="ExpressionException">The attribute is misused.</exception>
        public static Feature? Create(AttributeUse use, Node node, Scope scope)
        {
            if (!use.Fits((node as ValueNode)?.Slot) || (use.IsUnitys && use.Attribute is ValueAttribute && node is not LeafNode))
                return null;
            if (node is not ValueNode && Constraint.For(use.Attribute).Length > 0)
                throw new ExpressionException("It needs a field or property", 0);
            if (Array.Find(Prototypes, prototype => prototype.Takes(use.Attribute)) is not { } kind)
                return null;
            var feature = (Feature)Activator.CreateInstance(kind.GetType())!;
            (feature.Use, feature.Node, feature.Scope) = (use, node, scope);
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

        /// <summary>Whether this is the feature of an attribute.</summary>
        protected abstract bool Takes(Attribute attribute);

        /// <summary>The value in one of the selected objects, as the attribute's constraint sees it.</summary>
        protected ValueContext ContextOf(int target)
        {
            var context = Value.ContextOf(target);
            context.Use = Use;
            return context;
        }

        /// <inheritdoc cref="Scope.Bind"/>
        protected Term? Bind(string? text, ExpressionRole role) => Scope.Bind(Use, text, role, (Node as ValueNode)?.Slot.Declared);

        protected object? Evaluate(Term? term, int target) => Scope.Evaluate(term, target, (Node as ValueNode)?.Values[target]);

        /// <summary>Calls a method that <see cref="Bind"/> has found.</summary>
        protected object? Invoke(Term method, int target, params object?[] arguments) =>
            ((LiveValue)Scope.Owners[target]).Invoke((MemberOrigin)((Signature<TypeRef>)method.Value!).Source, arguments);
    }

    /// <summary>The feature of <typeparamref name="T"/>, and of the attributes that derive from it.</summary>
    internal abstract class Feature<T> : Feature
        where T : Attribute
    {
        public T Attribute => (T)Use.Attribute;

        protected override bool Takes(System.Attribute attribute) => attribute is T;
    }
}
