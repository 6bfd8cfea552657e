using System;
using UnityEngine;

namespace Tenon
{
    /// <summary>A constant, or any field, property or method that gives a <typeparamref name="T"/>, as the designer chooses.</summary>
    [Serializable]
    public sealed class ValueRef<T>
    {
        [SerializeField] private bool isMember;
        [SerializeField] private T constant = default!;
        [SerializeField] private MemberRef member = new MemberRef();

        /// <summary>Creates the default constant.</summary>
        public ValueRef()
        {
        }

        /// <summary>Creates a constant.</summary>
        public ValueRef(T value) => constant = value;

        /// <summary>Creates one that reads a member.</summary>
        public ValueRef(MemberRef member) => (isMember, this.member) = (true, member ?? throw new ArgumentNullException(nameof(member)));

        /// <summary>The member; null for a constant.</summary>
        public MemberRef? Member => isMember ? member : null;

        /// <summary>The constant, or the member's value now.</summary>
        /// <exception cref="TenonException">The member is unassigned or broken, or cannot be set.</exception>
        public T Value
        {
            get => isMember ? member.GetOrInvoke<T>() : constant;
            set
            {
                if (isMember)
                    member.InvokeOrSet(value);
                else
                    constant = value;
            }
        }

        /// <inheritdoc cref="ValueRef{T}(T)"/>
        public static implicit operator ValueRef<T>(T value) => new ValueRef<T>(value);

        /// <inheritdoc cref="Value"/>
        public static implicit operator T(ValueRef<T> reference) => reference.Value;

        /// <inheritdoc/>
        public override string ToString() => isMember ? member.ToString() : constant?.ToString() ?? "null";
    }
}
