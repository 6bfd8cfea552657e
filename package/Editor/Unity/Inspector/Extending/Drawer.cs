using System;
using UnityEngine.UIElements;

namespace Tenon.Editors
{
    /// <summary>Where a <see cref="Decorator{TAttribute}"/> stands.</summary>
    public enum Side
    {
        /// <summary>Above the member.</summary>
        Top,

        /// <summary>Below it.</summary>
        Bottom,

        /// <summary>Before its label.</summary>
        Left,

        /// <summary>After its field.</summary>
        Right,
    }

    /// <summary>
    /// The base of the four kinds of drawer. The editor finds each class that derives from one, and makes one object of it.
    /// </summary>
    public abstract class Drawer
    {
        private protected Drawer()
        {
        }

        /// <summary>
        /// Of several on one member, those with a lower number lie further in. The order of the attributes does not matter.
        /// </summary>
        public virtual int Order => 0;

        internal abstract Type Serves { get; }

        internal abstract VisualElement Run(object? attribute, InspectedMember member, VisualElement inner);
    }

    /// <summary>Changes, wraps or replaces the field of a member that has an attribute.</summary>
    public abstract class AttributeDrawer<TAttribute> : Drawer
        where TAttribute : Attribute
    {
        internal sealed override Type Serves => typeof(TAttribute);

        /// <summary>Returns what to show: <paramref name="field"/>, something that holds it, or something else.</summary>
        public abstract VisualElement Draw(TAttribute attribute, InspectedMember member, VisualElement field);

        internal sealed override VisualElement Run(object? attribute, InspectedMember member, VisualElement inner) =>
            Draw((TAttribute)attribute!, member, inner);
    }

    /// <summary>Adds an element on one side of a member that has an attribute.</summary>
    public abstract class Decorator<TAttribute> : Drawer
        where TAttribute : Attribute
    {
        /// <summary>Where the element stands.</summary>
        public virtual Side Side => Side.Top;

        internal sealed override Type Serves => typeof(TAttribute);

        /// <summary>Makes the element.</summary>
        public abstract VisualElement Create(TAttribute attribute, InspectedMember member);

        internal sealed override VisualElement Run(object? attribute, InspectedMember member, VisualElement inner)
        {
            var (added, both) = (Create((TAttribute)attribute!, member), Side is Side.Left or Side.Right ? Ui.Row() : new VisualElement());
            inner.EnableInClassList(Ui.Grow, Side is Side.Left or Side.Right);
            return Side is Side.Top or Side.Left ? both.With(added, inner) : both.With(inner, added);
        }
    }

    /// <summary>Draws every value of a type and its subclasses, saved or not.</summary>
    public abstract class TypeDrawer<T> : Drawer, ITypeDrawer
    {
        internal sealed override Type Serves => typeof(T);

        /// <summary>Makes the field.</summary>
        public abstract VisualElement Draw(InspectedMember member);

        internal sealed override VisualElement Run(object? attribute, InspectedMember member, VisualElement inner) => Draw(member);
    }

    /// <summary>Draws the groups that an attribute of yours declares.</summary>
    public abstract class GroupDrawer<TAttribute> : Drawer
        where TAttribute : GroupAttribute
    {
        internal sealed override Type Serves => typeof(TAttribute);

        /// <summary>Makes the frame. The members are added to it, and so go into its <c>contentContainer</c>.</summary>
        public abstract VisualElement Create(TAttribute attribute, string title);

        internal sealed override VisualElement Run(object? attribute, InspectedMember member, VisualElement inner) =>
            Create((TAttribute)attribute!, member.Label).With(inner);
    }

    internal interface ITypeDrawer
    {
    }
}
