using System;
using System.Collections.Generic;
using System.Linq;
using System.Reflection;

namespace Tenon.Events
{
    /// <summary>What a persistent call stores beyond its target and its method's name.</summary>
    internal sealed class CallDetails
    {
        /// <summary>The target's class, which serves where there is no target.</summary>
        public Type? TargetType { get; set; }

        /// <summary>The types of the stored arguments, none or one; null where the event's own are passed.</summary>
        public Type[]? Parameters { get; set; }

        public object? Argument { get; set; }
    }

    /// <summary>Decides what becomes of a listener, as a UnityEvent does when it is invoked.</summary>
    internal static class ListenerRules
    {
        /// <param name="target">Null where it is not assigned or destroyed.</param>
        /// <param name="name">The stored name of the method.</param>
        /// <param name="switched">What the call's own switch says: it runs, is off, or waits for play mode.</param>
        /// <param name="details">Null where they cannot be read.</param>
        /// <param name="eventType">The event's class.</param>
        /// <param name="find">Finds a method of a class by its name and the types of its arguments.</param>
        public static ListenerInfo Persistent(object? target, string name, ListenerState switched, CallDetails? details, Type eventType,
            Func<Type, string, Type[], MethodInfo?> find)
        {
            var type = target?.GetType() ?? details?.TargetType;
            MethodInfo? method;
            try
            {
                method = type == null || details == null || name.Length == 0 ? null
                    : find(type, name, details.Parameters ?? ArgumentsOf(eventType));
            }
            catch (AmbiguousMatchException)
            {
                method = null;
            }

            // A broken call says so even while it waits for play mode, when it would be too late to learn.
            var state = switched == ListenerState.Off ? switched
                : target == null && method?.IsStatic != true ? ListenerState.MissingTarget
                : name.Length == 0 || (details != null && method?.ReturnType != typeof(void)) ? ListenerState.MissingMethod
                : details == null && switched == ListenerState.Runs ? ListenerState.Unknown
                : switched;
            return new ListenerInfo(method?.IsStatic == true ? null : target, method, name, state)
            {
                IsPersistent = true,
                Argument = details?.Argument,
                HasArgument = details?.Parameters?.Length > 0,
                StoredType = type,
            };
        }

        /// <summary>Each method of a delegate. Unity calls all of them or none, by the target of the last.</summary>
        public static IEnumerable<ListenerInfo> Added(Delegate listener, Func<object?, bool> isDestroyed) => listener.GetInvocationList()
            .Select(part => new ListenerInfo(part.Target, part.Method, part.Method.Name,
                isDestroyed(listener.Target) ? ListenerState.MissingTarget : ListenerState.Runs));

        private static Type[] ArgumentsOf(Type eventType)
        {
            while (eventType.BaseType is { Name: not "UnityEventBase" } parent)
                eventType = parent;
            return eventType.GenericTypeArguments;
        }
    }
}
