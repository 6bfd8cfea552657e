using UnityEngine;

namespace Tenon.Storage
{
    /// <summary>What the engine's types look like in a save. The field names are a file format.</summary>
    internal static class StoredForm
    {
        public struct Point2
        {
            public int x, y;
        }

        public struct Point3
        {
            public int x, y, z;
        }

        public struct Area<T>
        {
            public T x, y, width, height;
        }

        public struct Sides
        {
            public int left, right, top, bottom;
        }

        public struct Box
        {
            public Vector3 center, extents;
        }

        public struct Cells
        {
            public Vector3Int position, size;
        }

        public struct Line<T>
        {
            public T origin, direction;
        }

        public struct Surface
        {
            public Vector3 normal;
            public float distance;
        }

        public struct Key
        {
            public float time, value, inTangent, outTangent, inWeight, outWeight;
            public WeightedMode weightedMode;
        }

        public struct Curve
        {
            public Keyframe[]? keys;
            public WrapMode preWrapMode, postWrapMode;
        }

        public struct Blend
        {
            public GradientColorKey[]? colorKeys;
            public GradientAlphaKey[]? alphaKeys;
            public GradientMode mode;
            public ColorSpace colorSpace;
        }
    }
}
