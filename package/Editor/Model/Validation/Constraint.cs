using System;
using System.Collections.Concurrent;
using Tenon.Model.Text;

namespace Tenon.Model.Validation
{
    /// <summary>
    /// What an attribute demands of a value. A class that derives from this one is found and used; it must hold no state.
    /// </summary>
    internal abstract class Constraint
    {
        private static readonly Constraint[] All = Discovery.Create<Constraint>(constraint => constraint.GetType().Name);
        private static readonly ConcurrentDictionary<Type, Constraint[]> ByAttribute = new ConcurrentDictionary<Type, Constraint[]>();

        public static Constraint[] For(Attribute attribute) =>
            ByAttribute.GetOrAdd(attribute.GetType(), (_, sample) => Array.FindAll(All, constraint => constraint.Takes(sample)), attribute);

        /// <summary>Reports what is wrong with the context's value, given the context's attribute.</summary>
        public abstract void Check(ValueContext context);

        protected abstract bool Takes(Attribute attribute);
    }

    /// <summary>The constraint of <typeparamref name="T"/>, and of the attributes that derive from it.</summary>
    internal abstract class Constraint<T> : Constraint
        where T : Attribute
    {
        public sealed override void Check(ValueContext context) => Check((T)context.Use.Attribute, context);

        protected sealed override bool Takes(Attribute attribute) => attribute is T;

        protected abstract void Check(T attribute, ValueContext context);
    }
}
