namespace Tenon.Model.Project
{
    /// <summary>The numbers after <c>!u!</c> that the model gives a meaning to.</summary>
    internal static class ClassIds
    {
        public const int GameObject = 1;
        public const int Transform = 4;
        public const int AnimationClip = 74;
        public const int AnimatorController = 91;
        public const int Animator = 95;
        public const int Animation = 111;
        public const int MonoBehaviour = 114;
        public const int MonoScript = 115;
        public const int BlendTree = 206;
        public const int AnimatorOverrideController = 221;
        public const int RectTransform = 224;
        public const int PrefabInstance = 1001;
        public const int Preset = 181963792;
        public const int SceneRoots = 1660057539;

        public static bool IsTransform(int classId) => classId is Transform or RectTransform;
    }
}
