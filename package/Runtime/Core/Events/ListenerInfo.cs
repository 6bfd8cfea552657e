using System;
using System.Reflection;
using Tenon.Events;

namespace Tenon
{
    /// <summary>Whether a listener runs when its event is invoked, or why it does not.</summary>
    public enum ListenerState
    {
        /// <summary>It runs.</summary>
        Runs,

        /// <summary>The call is switched off.</summary>
        Off,

        /// <summary>The call is set to "Runtime Only", and the game is not playing.</summary>
        NotPlaying,

        /// <summary>Its object is not assigned, or was destroyed.</summary>
        MissingTarget,

        /// <summary>No method is chosen, or the object has none of that name that the event can call.</summary>
        MissingMethod,

        /// <summary>It has a target and a name, but this version of Unity does not let the rest be read.</summary>
        Unknown,
    }

    /// <summary>One listener of a UnityEvent, as it was when it was listed.</summary>
    public sealed class ListenerInfo
    {
        internal ListenerInfo(object? target, MethodInfo? method, string methodName, ListenerState state) =>
            (Target, Method, MethodName, State) = (target, method, methodName, state);

        /// <summary>
        /// The object that is called; null for a static method. For a lambda it is the compiler's closure, if it has one.
        /// </summary>
        public object? Target { get; }

        /// <summary>Null where the method is missing or unknown.</summary>
        public MethodInfo? Method { get; }

        /// <summary>The name of the method, also where that is missing. A property's setter is <c>set_Name</c>.</summary>
        public string MethodName { get; }

        /// <summary>Whether it runs.</summary>
        public ListenerState State { get; }

        /// <summary>Whether it is saved with the event, and not added with <c>AddListener</c>.</summary>
        public bool IsPersistent { get; internal set; }

        /// <summary>The argument that a persistent call stores; null where it stores none.</summary>
        public object? Argument { get; internal set; }

        internal bool HasArgument { get; set; }

        /// <summary>The class that a persistent call stores for its target.</summary>
        internal Type? StoredType { get; set; }

        /// <summary>The call as code would have it, such as <c>Door.Open(true)</c> or <c>lambda in Hud.Start</c>.</summary>
        public override string ToString() => ListenerText.Of(this, hasNamespaces: false);
    }
}
