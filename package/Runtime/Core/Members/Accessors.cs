using System;
using System.Linq;
using System.Reflection;
using System.Runtime.CompilerServices;
using Tenon.Serialization;

namespace Tenon.Linking
{
    /// <summary>Joins the steps of a path into typed delegates, so that nothing is boxed on the way.</summary>
    internal abstract class Accessors
    {
        private delegate TValue StructGetter<TOwner, TValue>(ref TOwner owner);

        private delegate void StructSetter<TOwner, TValue>(ref TOwner owner, TValue value);

        /// <summary>
        /// A <c>Func</c> and an <c>Action</c> of the type of the last of some steps. Either is null where the step has none, and both
        /// where an AOT runtime has no code for a type on the way.
        /// </summary>
        public static (Delegate? Get, Delegate? Set) Bind<T>(Binding binding, int hops)
        {
            (Delegate? Get, Delegate? Set) bound = default;
            try
            {
                for (var i = 0; i < hops; i++)
                    bound = For<T>(binding.Hops[i], isFirst: i == 0).Join(binding, i, bound.Get, bound.Set);
                return bound;
            }
            catch (Exception error) when (Instantiations.IsMissingCode(error))
            {
                return default;
            }
        }

        protected abstract (Delegate? Get, Delegate? Set) Join(Binding binding, int index, Delegate? getOwner, Delegate? setOwner);

        private static Accessors For<T>(Hop hop, bool isFirst)
        {
            // These two are the instantiations that an AOT compiler can foresee.
            if (hop.Type == typeof(T) && (isFirst || hop.Owner == typeof(object)))
                return isFirst ? new OfTarget<T>() : (Accessors)new OfClass<object, T>();
            return (Accessors)Activator.CreateInstance(isFirst ? typeof(OfTarget<>).MakeGenericType(hop.Type)
                : (!hop.Owner.IsValueType ? typeof(OfClass<,>)
                    : hop is { Member: FieldInfo, Getter: null } && (hop.Type.IsPrimitive || hop.Type.IsEnum) ? typeof(OfBits<,>)
                    : typeof(OfStruct<,>)).MakeGenericType(hop.Owner, hop.Type))!;
        }

        private static T? Open<T>(MethodInfo? method)
            where T : Delegate => method == null ? null : Delegates.Of<T>(method);

        private sealed class OfTarget<TValue> : Accessors
        {
            protected override (Delegate?, Delegate?) Join(Binding binding, int index, Delegate? getOwner, Delegate? setOwner)
            {
                var hop = binding.Hops[0];
                var (target, field) = (hop.IsStatic ? null : binding.Target, hop.Member as FieldInfo);
                T? Closed<T>(MethodInfo? method)
                    where T : Delegate => method == null || (field != null && hop.Owner.IsValueType) ? null
                    : Delegates.Of<T>(method, target);
                return (Closed<Func<TValue>>(hop.Getter)
                    ?? (field == null ? null : new Func<TValue>(() => (TValue)field.GetValue(target)!)),
                    Closed<Action<TValue>>(hop.Setter)
                        ?? (field == null ? null : new Action<TValue>(value => field.SetValue(target, value))));
            }
        }

        private sealed class OfClass<TOwner, TValue> : Accessors
            where TOwner : class
        {
            protected override (Delegate?, Delegate?) Join(Binding binding, int index, Delegate? getOwner, Delegate? setOwner)
            {
                var (hop, owner) = (binding.Hops[index], (Func<TOwner?>)getOwner!);
                var get = Open<Func<TOwner, TValue>>(hop.Getter) ?? (from => (TValue)hop.Get(from)!);
                var set = Open<Action<TOwner, TValue>>(hop.Setter) ?? ((to, value) => hop.Set(to, value));
#if !NET
                (get, set) = (FirstOwner.Getter(hop.Getter, get), FirstOwner.Setter(hop.Setter, set));
#endif
                return (hop.IsOwnerMortal ? new Func<TValue>(() => get(binding.Require(owner(), index)))
                    : () => get(owner() ?? binding.Require<TOwner>(null, index)),
                    new Action<TValue>(value => set(binding.Require(owner(), index), value)));
            }
        }

        private class OfStruct<TOwner, TValue> : Accessors
            where TOwner : struct
        {
            protected override (Delegate?, Delegate?) Join(Binding binding, int index, Delegate? getOwner, Delegate? setOwner)
            {
                var (owner, putBack) = ((Func<TOwner>)getOwner!, (Action<TOwner>?)setOwner);
                var (get, set) = Reach(binding.Hops[index]);
                return (new Func<TValue>(() =>
                {
                    var copy = owner();
                    return get(ref copy);
                }), new Action<TValue>(value =>
                {
                    var copy = owner();
                    set(ref copy, value);
                    putBack!(copy);
                }));
            }

            private static (StructGetter<TOwner, TValue>, StructSetter<TOwner, TValue>) Reach(Hop hop)
            {
                var extension = hop.IsExtension ? Open<Func<TOwner, TValue>>(hop.Getter) : null;
                return (extension != null ? (ref TOwner from) => extension(from)
                    : Open<StructGetter<TOwner, TValue>>(hop.Getter) ?? ((ref TOwner from) => (TValue)hop.Get(from)!),
                    Open<StructSetter<TOwner, TValue>>(hop.Setter) ?? ((ref TOwner to, TValue value) =>
                    {
                        object box = to;
                        hop.Set(box, value);
                        to = (TOwner)box;
                    }));
            }
        }

        /// <summary>A number in a struct that holds no reference, such as a vector, is reached by its place among the bytes.</summary>
        private sealed unsafe class OfBits<TOwner, TValue> : OfStruct<TOwner, TValue>
            where TOwner : unmanaged
            where TValue : unmanaged
        {
            // Spans would do, but take Mono five times as long.
            protected override (Delegate?, Delegate?) Join(Binding binding, int index, Delegate? getOwner, Delegate? setOwner)
            {
                var offset = RuntimeHelpers.IsReferenceOrContainsReferences<TOwner>() ? -1 : OffsetOf(binding.Hops[index]);
                if (offset < 0 || offset % sizeof(TValue) != 0)
                    return base.Join(binding, index, getOwner, setOwner);
                var (owner, putBack) = ((Func<TOwner>)getOwner!, (Action<TOwner>?)setOwner);
                return (new Func<TValue>(() =>
                {
                    var copy = owner();
                    return *(TValue*)((byte*)&copy + offset);
                }), new Action<TValue>(value =>
                {
                    var copy = owner();
                    *(TValue*)((byte*)&copy + offset) = value;
                    putBack!(copy);
                }));
            }

            // The place is where a mark in the first byte of the field turns up.
            private static int OffsetOf(Hop hop)
            {
                var (mark, box) = (default(TValue), (object)default(TOwner));
                *(byte*)&mark = 1;
                ((FieldInfo)hop.Member).SetValue(box, mark);
                var marked = (TOwner)box;
                return new ReadOnlySpan<byte>(&marked, sizeof(TOwner)).IndexOf((byte)1);
            }
        }
    }
}
