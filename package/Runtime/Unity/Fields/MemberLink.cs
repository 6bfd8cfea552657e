using System;
using System.Reflection;
using Tenon.Linking;
using Tenon.Serialization;
using Tenon.Storage;
using UnityEngine;
using Binding = Tenon.Linking.Binding;
using Object = UnityEngine.Object;

namespace Tenon
{
    /// <summary>The base of <see cref="MemberRef"/> and the callbacks. The member is looked up on first use, on the main thread.</summary>
    [Serializable]
    public abstract class MemberLink : ISerializationCallbackReceiver
    {
        [SerializeField] private Object? memberTarget;
        [SerializeField] private string memberClass = "";
        [SerializeField] private string memberPath = "";
        [NonSerialized] private Binding? _binding;

        private protected MemberLink()
        {
        }

        private protected MemberLink(Object? target, Type? type, string path)
        {
            type ??= (target ?? throw new ArgumentNullException(nameof(target))).GetType();
            (memberTarget, memberPath) = (target, path ?? throw new ArgumentNullException(nameof(path)));

            // Stored with its signature, a method stays the same one when it gains overloads.
            var hops = Bind(type).Hops;
            memberClass = TypeText.Of(hops[0].IsExtension ? type : hops[0].Member.DeclaringType);
            memberPath = MemberStep.Join(Array.ConvertAll(hops, hop => Hop.StepOf(hop.Member, hop.IsExtension)));
        }

        /// <summary>Whether a member has been chosen. It may still be missing.</summary>
        public bool IsAssigned => !string.IsNullOrEmpty(memberPath);

        /// <summary>The object that has the member; null for a static one.</summary>
        public Object? Target => memberTarget;

        /// <summary>The member's path from the target, such as <c>position.x</c> or <c>Heal(int)</c>.</summary>
        public string Path => memberPath ?? "";

        /// <summary>The type of the member's value or result.</summary>
        /// <exception cref="TenonException">The link is unassigned or broken.</exception>
        public Type Type => Binding.Last.Type;

        /// <summary>The field, property or method at the end of the path.</summary>
        /// <exception cref="TenonException">The link is unassigned or broken.</exception>
        public MemberInfo Info => Binding.Last.Member;

        private protected Binding Binding => _binding == null ? _binding = Bind(null)
            : _binding.Target is null || memberTarget != null ? _binding
            : throw _binding.Fault("the object has been destroyed");

        private string ClassName => (memberClass ?? "").Split(',')[0];

        /// <inheritdoc/>
        public override string ToString() =>
            !IsAssigned ? "None" : $"{(memberTarget != null ? memberTarget.name : ClassName)}.{memberPath}";

        void ISerializationCallbackReceiver.OnBeforeSerialize()
        {
        }

        void ISerializationCallbackReceiver.OnAfterDeserialize()
        {
            _binding = null;
            Forget();
        }

        /// <summary>Drops what was made from the binding.</summary>
        private protected abstract void Forget();

        // A script keeps its objects through a rename of its class, so a class that is gone proves nothing against the target.
        private Binding Bind(Type? type)
        {
            if (!IsAssigned)
                throw new TenonException($"This {GetType().Name.Split('`')[0]} has no member assigned.");
            var (target, stored) = (memberTarget != null ? memberTarget : null,
                type ?? (ClassName.Length == 0 ? null : TypeText.Find(memberClass)));
            if (target is null)
            {
                return new Binding(
                    null, stored ?? throw new TenonException($"{ClassName}.{memberPath}: the class is missing, and no object is set."),
                    memberPath, null);
            }

            return stored?.IsInstanceOfType(target) != false ? new Binding(target, target.GetType(), memberPath, target.name)
                : throw new TenonException(
                    $"{ClassName}.{memberPath} of '{target.name}': the object is a {TypeNames.Display(target.GetType())}.");
        }
    }
}
