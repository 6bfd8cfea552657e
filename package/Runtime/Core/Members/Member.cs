using System;
using Tenon.Linking;

namespace Tenon
{
    /// <summary>
    /// Binds a member that text names to a delegate, without emitting code. A path is names with dots between them, such as
    /// <c>transform.position.x</c>; a method may add its type arguments and parameters, as in <c>Heal(int)</c>.
    /// </summary>
    public static class Member
    {
        /// <summary>Reads a field or property, or calls a method that takes nothing. Each call follows the whole path anew.</summary>
        /// <param name="target">The object, or the <see cref="Type"/> of a static member.</param>
        /// <param name="path">The member.</param>
        /// <exception cref="TenonException">There is no such member, or it gives no <typeparamref name="T"/>.</exception>
        public static Func<T> Getter<T>(object target, string path) => Bind(target, path).Getter<T>();

        /// <summary>Writes a field or property, through any structs on the way, or calls a method that takes the value.</summary>
        /// <inheritdoc cref="Getter{T}" path="/param"/>
        /// <exception cref="TenonException">There is no such member, or it takes no <typeparamref name="T"/>.</exception>
        public static Action<T> Setter<T>(object target, string path) => Bind(target, path).Setter<T>();

        /// <summary>A method as a delegate. As with a method group in C#, the object that has it is looked up once, now.</summary>
        /// <inheritdoc cref="Getter{T}" path="/param"/>
        /// <exception cref="TenonException">There is no such method, or it does not fit the delegate.</exception>
        public static TDelegate Method<TDelegate>(object target, string path)
            where TDelegate : Delegate => Bind(target, path).Method<TDelegate>();

        private static Binding Bind(object target, string path) => (target ?? throw new ArgumentNullException(nameof(target))) is Type type
            ? new Binding(null, type, path, null) : new Binding(target, target.GetType(), path, null);
    }
}
