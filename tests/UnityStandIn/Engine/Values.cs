using System;

namespace UnityEngine
{
    public partial struct Vector2
    {
        public float x, y;

        public Vector2(float x, float y) => (this.x, this.y) = (x, y);
    }

    public partial struct Vector3
    {
        public float x, y, z;

        public Vector3(float x, float y, float z) => (this.x, this.y, this.z) = (x, y, z);
    }

    public partial struct Vector4
    {
        public float x, y, z, w;

        public static implicit operator Vector4(Vector2 v) => new Vector4 { x = v.x, y = v.y };

        public static implicit operator Vector4(Vector3 v) => new Vector4 { x = v.x, y = v.y, z = v.z };

        public static implicit operator Vector2(Vector4 v) => new Vector2 { x = v.x, y = v.y };

        public static implicit operator Vector3(Vector4 v) => new Vector3(v.x, v.y, v.z);
    }

    public partial struct Quaternion
    {
        public float x, y, z, w;
    }

    public partial struct Color
    {
        public float r, g, b, a;

        public Color(float r, float g, float b, float a) => (this.r, this.g, this.b, this.a) = (r, g, b, a);
    }

    public partial struct Color32
    {
        public byte r, g, b, a;

        public static implicit operator Color32(Color c) => default;

        public static implicit operator Color(Color32 c) => default;
    }

    // As in Unity, the types from here on keep their state private.
    public partial struct LayerMask
    {
        private int m_Bits;

        public int value { get => m_Bits; set => m_Bits = value; }

        public static implicit operator int(LayerMask mask) => mask.value;

        public static implicit operator LayerMask(int intVal) => new LayerMask { value = intVal };

        public static int NameToLayer(string layerName) => -1;

        public static string LayerToName(int layer) => layer == 0 ? "Default" : layer == 3 ? "Ground" : "";

        public static int GetMask(params string[] layerNames) => 0;
    }

#if UNITY_6000_0_OR_NEWER
    public partial struct RenderingLayerMask
    {
        private uint m_Bits;

        public uint value { get => m_Bits; set => m_Bits = value; }
    }
#endif

    public partial struct Vector2Int
    {
        private int m_X, m_Y;

        public Vector2Int(int x, int y) => (m_X, m_Y) = (x, y);

        public int x => m_X;

        public int y => m_Y;
    }

    public partial struct Vector3Int
    {
        private int m_X, m_Y, m_Z;

        public Vector3Int(int x, int y, int z) => (m_X, m_Y, m_Z) = (x, y, z);

        public int x => m_X;

        public int y => m_Y;

        public int z => m_Z;
    }

    public partial struct Rect
    {
        private readonly (float, float, float, float) _state;

        public Rect(float x, float y, float width, float height) => _state = (x, y, width, height);

        public float x => _state.Item1;

        public float y => _state.Item2;

        public float width => _state.Item3;

        public float height => _state.Item4;
    }

    public partial struct RectInt
    {
        private readonly (int, int, int, int) _state;

        public RectInt(int xMin, int yMin, int width, int height) => _state = (xMin, yMin, width, height);

        public int x => _state.Item1;

        public int y => _state.Item2;

        public int width => _state.Item3;

        public int height => _state.Item4;
    }

    public partial class RectOffset
    {
        private readonly (int, int, int, int) _state;

        public RectOffset(int left, int right, int top, int bottom) => _state = (left, right, top, bottom);

        public int left => _state.Item1;

        public int right => _state.Item2;

        public int top => _state.Item3;

        public int bottom => _state.Item4;
    }

    public partial struct Bounds
    {
        private (Vector3, Vector3) _state;

        public Vector3 center { get => _state.Item1; set => _state.Item1 = value; }

        public Vector3 extents { get => _state.Item2; set => _state.Item2 = value; }
    }

    public partial struct BoundsInt
    {
        private readonly (Vector3Int, Vector3Int) _state;

        public BoundsInt(Vector3Int position, Vector3Int size) => _state = (position, size);

        public Vector3Int position => _state.Item1;

        public Vector3Int size => _state.Item2;
    }

    public partial struct Ray
    {
        private readonly (Vector3, Vector3) _state;

        public Ray(Vector3 origin, Vector3 direction) => _state = (origin, direction);

        public Vector3 origin => _state.Item1;

        public Vector3 direction => _state.Item2;
    }

    public partial struct Ray2D
    {
        private readonly (Vector2, Vector2) _state;

        public Ray2D(Vector2 origin, Vector2 direction) => _state = (origin, direction);

        public Vector2 origin => _state.Item1;

        public Vector2 direction => _state.Item2;
    }

    public partial struct Plane
    {
        private (Vector3, float) _state;

        public Vector3 normal { get => _state.Item1; set => _state.Item1 = value; }

        public float distance { get => _state.Item2; set => _state.Item2 = value; }
    }

    public partial struct Hash128
    {
        private Guid _state;

        public static Hash128 Parse(string hashString) => new Hash128 { _state = Guid.Parse(hashString) };

        public override string ToString() => _state.ToString("N");
    }

    public partial struct Matrix4x4
    {
    }
}
