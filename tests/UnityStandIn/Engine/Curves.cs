using System;

namespace UnityEngine
{
    public enum WeightedMode { None = 0, In = 1, Out = 2, Both = 3 }

    public enum WrapMode { Default = 0, Once = 1, Loop = 2, PingPong = 4, ClampForever = 8 }

    public enum GradientMode { Blend = 0, Fixed = 1, PerceptualBlend = 2 }

    public enum ColorSpace { Uninitialized = -1, Gamma = 0, Linear = 1 }

    public partial struct Keyframe
    {
        private (float, float, float, float, float, float, WeightedMode) _state;

        public Keyframe(float time, float value, float inTangent, float outTangent, float inWeight, float outWeight) =>
            _state = (time, value, inTangent, outTangent, inWeight, outWeight, WeightedMode.Both);

        public float time => _state.Item1;

        public float value => _state.Item2;

        public float inTangent => _state.Item3;

        public float outTangent => _state.Item4;

        public float inWeight => _state.Item5;

        public float outWeight => _state.Item6;

        public WeightedMode weightedMode { get => _state.Item7; set => _state.Item7 = value; }
    }

    public partial class AnimationCurve
    {
        private (Keyframe[], WrapMode, WrapMode) _state;

        public AnimationCurve() => _state.Item1 = Array.Empty<Keyframe>();

        public AnimationCurve(params Keyframe[] keys) => _state.Item1 = keys;

        public Keyframe[] keys => (Keyframe[])_state.Item1.Clone();

        public WrapMode preWrapMode { get => _state.Item2; set => _state.Item2 = value; }

        public WrapMode postWrapMode { get => _state.Item3; set => _state.Item3 = value; }
    }

    public partial struct GradientColorKey
    {
        public Color color;
        public float time;
    }

    public partial struct GradientAlphaKey
    {
        public float alpha, time;
    }

    public partial class Gradient
    {
        private (GradientColorKey[], GradientAlphaKey[], GradientMode, ColorSpace) _state =
            (new GradientColorKey[2], new GradientAlphaKey[2], default, default);

        public GradientColorKey[] colorKeys => (GradientColorKey[])_state.Item1.Clone();

        public GradientAlphaKey[] alphaKeys => (GradientAlphaKey[])_state.Item2.Clone();

        public GradientMode mode { get => _state.Item3; set => _state.Item3 = value; }

        public ColorSpace colorSpace { get => _state.Item4; set => _state.Item4 = value; }

        public void SetKeys(GradientColorKey[] colorKeys, GradientAlphaKey[] alphaKeys) =>
            (_state.Item1, _state.Item2) = (colorKeys, alphaKeys);
    }
}
