#if !NET
using System;
using System.Reflection;

namespace Tenon.Linking
{
    /// <summary>
    /// Mono takes thirty times as long over a delegate that is handed its object as over one that is bound to it. A step of a path
    /// mostly meets one object, so it gets a bound delegate for the first that it meets, and holds on to that object.
    /// </summary>
    internal static class FirstOwner
    {
        public static Func<TOwner, TValue> Getter<TOwner, TValue>(MethodInfo? method, Func<TOwner, TValue> forAny)
            where TOwner : class
        {
            Bound<Func<TValue>>? first = null;
            return method is not { IsStatic: false } ? forAny
                : owner => (first ??= new Bound<Func<TValue>>(method, owner)) is var bound && bound.Owner == (object)owner ? bound.Call()
                    : forAny(owner);
        }

        public static Action<TOwner, TValue> Setter<TOwner, TValue>(MethodInfo? method, Action<TOwner, TValue> forAny)
            where TOwner : class
        {
            Bound<Action<TValue>>? first = null;
            return method is not { IsStatic: false } ? forAny : (owner, value) =>
            {
                if ((first ??= new Bound<Action<TValue>>(method, owner)) is var bound && bound.Owner == (object)owner)
                    bound.Call(value);
                else
                    forAny(owner, value);
            };
        }

        private sealed class Bound<T>
            where T : Delegate
        {
            // A boxed struct is left to the other delegate, which knows no difference.
            public Bound(MethodInfo method, object owner) =>
                (Owner, Call) = owner is not ValueType && Delegates.TryOf<T>(method, owner) is { } call ? (owner, call) : (null, null!);

            public object? Owner { get; }

            public T Call { get; }
        }
    }
}
#endif
