using System;

// What only the manual's examples use. They are compiled, and never run.
namespace UnityEngine
{
    public partial class Object
    {
        public static T Instantiate<T>(T original)
            where T : Object => throw new NotSupportedException();
    }

    public partial class Animator
    {
        public void SetFloat(string name, float value) => SetFloat(StringToHash(name), value);
    }

    public partial struct Color
    {
        public static Color red => new Color(1, 0, 0, 1);
    }

    public sealed class GUILayoutOption
    {
    }
}
