using System;

namespace UnityEngine
{
    public enum AnimatorControllerParameterType { Float = 1, Int = 3, Bool = 4, Trigger = 9 }

    public partial class AnimatorControllerParameter
    {
        public AnimatorControllerParameterType type { get; set; }
    }

    public partial class Animator
    {
        public AnimatorControllerParameter[] parameters { get; internal set; } = Array.Empty<AnimatorControllerParameter>();

        public int parameterCount => parameters.Length;
    }
}
