using System;
using System.ComponentModel;
using System.Linq;
using Tenon.Serialization;

namespace Tenon.CompilerServices
{
    /// <summary>For generated code only: what C# does not let it reach.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static class HiddenMembers
    {
        /// <summary>Reads the field behind a property whose accessors may run other code.</summary>
        public static Func<object, object?> Getter(Type owner, string field) => owner.GetField(field, MemberRules.Declared)!.GetValue;

        /// <summary>Sets a read-only field, or the field behind a property.</summary>
        public static Action<object, object?> Setter(Type owner, string field) => owner.GetField(field, MemberRules.Declared)!.SetValue;

        /// <summary>A base class's explicit implementation of an interface's method.</summary>
        public static Action<TOwner> Explicit<TOwner>(string method) => (Action<TOwner>)typeof(TOwner).GetMethods(MemberRules.Declared)
            .First(candidate => candidate.Name.EndsWith("." + method, StringComparison.Ordinal)).CreateDelegate(typeof(Action<TOwner>));
    }
}
