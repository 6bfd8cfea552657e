using System.Linq;

namespace UnityEngine
{
    public partial class RuntimeAnimatorController : Object
    {
    }

    public partial class AnimatorOverrideController : RuntimeAnimatorController
    {
        public RuntimeAnimatorController runtimeAnimatorController { get; set; }
    }

    public partial class AnimatorControllerParameter
    {
        public string name { get; set; }

        public int nameHash => Animator.StringToHash(name);
    }

    public partial class Animator : Behaviour
    {
        public RuntimeAnimatorController runtimeAnimatorController { get; set; }

        private readonly Slots _values = new Slots();

        /// <summary>The CRC-32 of the name.</summary>
        public static int StringToHash(string name) => (int)~System.Text.Encoding.UTF8.GetBytes(name).Aggregate(
            uint.MaxValue,
            (crc, unit) => Enumerable.Range(0, 8).Aggregate(crc ^ unit, (value, _) => (value >> 1) ^ (0xEDB88320 * (value & 1))));

        public float GetFloat(int id) => _values.Get<float>(id);

        public void SetFloat(int id, float value) => _values.Set(id, value);

        public int GetInteger(int id) => _values.Get<int>(id);

        public void SetInteger(int id, int value) => _values.Set(id, value);

        public bool GetBool(int id) => _values.Get<bool>(id);

        public void SetBool(int id, bool value) => _values.Set(id, value);

        // Unity damps along a curve. Any rule will do that shows both times to arrive.
        public void SetFloat(int id, float value, float dampTime, float deltaTime) => SetFloat(id, value * deltaTime / dampTime);

        public void SetTrigger(int id) => SetBool(id, true);

        public void ResetTrigger(int id) => SetBool(id, false);
    }
}
