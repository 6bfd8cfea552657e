using System;
using System.Linq;
using System.Reflection;

namespace Tenon.Linking
{
    /// <summary>
    /// Makes a delegate of a method only where no value would have to be boxed. Mono does not test that, and would hand a method that
    /// takes an object the bits of a number.
    /// </summary>
    internal static class Delegates
    {
        /// <param name="method">The method.</param>
        /// <param name="target">Its object or first argument; null where the delegate's caller passes that, or there is none.</param>
        /// <exception cref="NotSupportedException">They do not fit.</exception>
        public static T Of<T>(MethodInfo method, object? target = null)
            where T : Delegate => TryOf<T>(method, target) ?? throw new NotSupportedException();

        /// <summary>Null where they do not fit.</summary>
        public static T? TryOf<T>(MethodInfo method, object? target)
            where T : Delegate
        {
            // Trimming keeps the Invoke of every delegate type.
            if (typeof(T).GetMethod(nameof(Action.Invoke)) is not { } shape)
                return null;
            var (given, home) = (shape.GetParameters().Select(parameter => parameter.ParameterType), method.DeclaringType!);
            var wanted = method.GetParameters().Select(parameter => parameter.ParameterType);
            if (target == null && !method.IsStatic)
                wanted = wanted.Prepend(home.IsValueType ? home.MakeByRefType() : home);
            else if (target != null && method.IsStatic)
                given = given.Prepend(target.GetType());
            return given.Count() != wanted.Count() || !given.Zip(wanted, Passes).All(passes => passes)
                || !Passes(method.ReturnType, shape.ReturnType) || (target is ValueType && method.IsStatic) ? null
                : (T?)(target == null ? Delegate.CreateDelegate(typeof(T), method, throwOnBindFailure: false)
                    : Delegate.CreateDelegate(typeof(T), target, method, throwOnBindFailure: false));
        }

        private static bool Passes(Type from, Type to) =>
            from == to || (!from.IsValueType && !from.IsByRef && !from.IsPointer && !to.IsValueType && to.IsAssignableFrom(from));
    }
}
