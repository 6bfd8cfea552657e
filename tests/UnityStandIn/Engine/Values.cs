namespace UnityEngine
{
    public struct Vector2
    {
        public float x, y;
    }

    public struct Vector3
    {
        public float x, y, z;

        public Vector3(float x, float y, float z) => (this.x, this.y, this.z) = (x, y, z);
    }

    public struct Vector4
    {
        public float x, y, z, w;

        public static implicit operator Vector4(Vector2 v) => new Vector4 { x = v.x, y = v.y };

        public static implicit operator Vector4(Vector3 v) => new Vector4 { x = v.x, y = v.y, z = v.z };

        public static implicit operator Vector2(Vector4 v) => new Vector2 { x = v.x, y = v.y };

        public static implicit operator Vector3(Vector4 v) => new Vector3(v.x, v.y, v.z);
    }

    public struct Color
    {
        public float r, g, b, a;
    }

    public struct Color32
    {
        public static implicit operator Color32(Color c) => default;

        public static implicit operator Color(Color32 c) => default;
    }

    public struct LayerMask
    {
        public int value { get; set; }

        public static implicit operator int(LayerMask mask) => mask.value;

        public static implicit operator LayerMask(int intVal) => new LayerMask { value = intVal };

        public static int NameToLayer(string layerName) => -1;

        public static int GetMask(params string[] layerNames) => 0;
    }

    public struct Vector2Int
    {
    }

    public struct Vector3Int
    {
    }

    public struct Quaternion
    {
    }

    public struct Rect
    {
    }

    public struct RectInt
    {
    }

    public struct Bounds
    {
    }

    public struct BoundsInt
    {
    }

    public struct Hash128
    {
    }

    public struct Matrix4x4
    {
    }

    public class AnimationCurve
    {
    }

    public class Gradient
    {
    }
}
