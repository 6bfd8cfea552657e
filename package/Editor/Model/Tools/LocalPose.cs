using System;
using System.Numerics;

namespace Tenon.Model.Tools
{
    /// <summary>Where an object is, seen from its parent.</summary>
    internal readonly struct LocalPose
    {
        private const float Tolerance = 1e-5f;

        public LocalPose(Vector3 position, Quaternion rotation, Vector3 scale) => (Position, Rotation, Scale) = (position, rotation, scale);

        public Vector3 Position { get; }

        public Quaternion Rotation { get; }

        public Vector3 Scale { get; }

        public bool IsIdentity => Position == Vector3.Zero && Rotation.IsIdentity && Scale == Vector3.One;

        /// <summary>
        /// The pose that puts a child in the same place without this parent; null where the two shear it, which no pose can say. It
        /// does not go through world space, so it is exact under any ancestors.
        /// </summary>
        public LocalPose? Absorbed(LocalPose child)
        {
            // The parent's scale must only stretch the child's axes, and not tilt them.
            var (scale, isSheared) = (Scale, false);
            float Stretch(Vector3 unit)
            {
                var axis = Vector3.Transform(unit, child.Rotation);
                var factor = Vector3.Dot(axis * scale, axis) / axis.LengthSquared();
                isSheared |= (axis * scale - axis * factor).Length() > Tolerance * Math.Abs(factor);
                return factor;
            }

            var stretch = scale.X == scale.Y && scale.Y == scale.Z ? scale
                : new Vector3(Stretch(Vector3.UnitX), Stretch(Vector3.UnitY), Stretch(Vector3.UnitZ));
            return isSheared ? (LocalPose?)null
                : new LocalPose(Position + Vector3.Transform(child.Position * scale, Rotation), Rotation * child.Rotation,
                    stretch * child.Scale);
        }
    }
}
