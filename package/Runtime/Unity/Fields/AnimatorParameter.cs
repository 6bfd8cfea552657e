using System;
using UnityEngine;

namespace Tenon
{
    /// <summary>
    /// A parameter of an animator, picked in the inspector and used by its hash. A use throws a <see cref="TenonException"/> where the
    /// animator is missing, or its controller has no such parameter of that type.
    /// </summary>
    [Serializable]
    public sealed class AnimatorParameter : ISerializationCallbackReceiver
    {
        [SerializeField] private Animator? animator;
        [SerializeField] private string parameterName = "";
        [NonSerialized] private int? _hash;
        [NonSerialized] private AnimatorControllerParameterType? _verified;

        /// <summary>Creates one that is not assigned.</summary>
        public AnimatorParameter()
        {
        }

        /// <summary>Names a parameter.</summary>
        public AnimatorParameter(Animator animator, string name) => (this.animator, parameterName) = (animator, name);

        /// <summary>Whether it has an animator and a name.</summary>
        public bool IsAssigned => animator != null && Name.Length > 0;

        /// <summary>The animator.</summary>
        public Animator? Animator => animator;

        /// <summary>The parameter's name.</summary>
        public string Name => parameterName ?? "";

        /// <summary>The hash of <see cref="Name"/>.</summary>
        public int Hash => _hash ??= UnityEngine.Animator.StringToHash(Name);

        /// <summary>The value of a float parameter.</summary>
        public float GetFloat() => With(AnimatorControllerParameterType.Float).GetFloat(Hash);

        /// <summary>The value of an integer parameter.</summary>
        public int GetInteger() => With(AnimatorControllerParameterType.Int).GetInteger(Hash);

        /// <summary>The value of a bool parameter.</summary>
        public bool GetBool() => With(AnimatorControllerParameterType.Bool).GetBool(Hash);

        /// <summary>Sets a float parameter.</summary>
        public void Set(float value) => With(AnimatorControllerParameterType.Float).SetFloat(Hash, value);

        /// <summary>Sets an integer parameter.</summary>
        public void Set(int value) => With(AnimatorControllerParameterType.Int).SetInteger(Hash, value);

        /// <summary>Sets a bool parameter.</summary>
        public void Set(bool value) => With(AnimatorControllerParameterType.Bool).SetBool(Hash, value);

        /// <summary>Sets a trigger.</summary>
        public void Trigger() => With(AnimatorControllerParameterType.Trigger).SetTrigger(Hash);

        /// <summary>Takes back a trigger that no transition has used.</summary>
        public void ResetTrigger() => With(AnimatorControllerParameterType.Trigger).ResetTrigger(Hash);

        /// <inheritdoc/>
        public override string ToString() => Name;

        void ISerializationCallbackReceiver.OnBeforeSerialize()
        {
        }

        void ISerializationCallbackReceiver.OnAfterDeserialize() => (_hash, _verified) = (null, null);

        // Listing the parameters allocates, so it is done once. An animator that is not running may list none, which proves nothing.
        private Animator With(AnimatorControllerParameterType type)
        {
            if (animator == null)
                throw new TenonException($"The animator parameter '{Name}' has no animator, or that has been destroyed.");
            if (_verified == type || (animator.parameterCount == 0 && Name.Length > 0))
                return animator;
            var found = Find(animator.parameters, Hash);
            _verified = found?.type == type ? type : throw new TenonException(found == null
                ? $"The animator of '{animator.name}' has no parameter '{Name}'."
                : $"The parameter '{Name}' of '{animator.name}' is {found.type}, not {type}.");
            return animator;
        }

        private static AnimatorControllerParameter? Find(AnimatorControllerParameter[] all, int hash) =>
            Array.Find(all, parameter => parameter.nameHash == hash);
    }
}
