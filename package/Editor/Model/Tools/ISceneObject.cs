using System.Collections.Generic;

namespace Tenon.Model.Tools
{
    /// <summary>What a build is to do with a header or separator.</summary>
    internal enum HeaderWish
    {
        NoHeader,
        AsTheProject,
        Remove,
        Keep,
    }

    /// <summary>A GameObject in a scene that is being built.</summary>
    internal interface ISceneObject
    {
        string Name { get; }

        HeaderWish Wish { get; }

        /// <summary>The children as they are now, in order.</summary>
        IReadOnlyList<ISceneObject> Children { get; }

        /// <summary>Whether it is tagged for Unity to leave out, with all that it holds.</summary>
        bool IsEditorOnly { get; }

        /// <summary>Whether it has a rectangle to which children are anchored.</summary>
        bool IsRectangle { get; }

        /// <summary>Whether it plays clips, which name the objects below it by their paths.</summary>
        bool IsAnimated { get; }

        /// <summary>Whether it has more than its transform and its header component.</summary>
        bool HasOtherComponents { get; }

        /// <summary>The name of another object that refers to it; null where none does.</summary>
        string? User { get; }

        bool IsActive { get; set; }

        LocalPose Pose { get; set; }

        /// <summary>Frees it from any prefab instance, whose objects cannot be moved.</summary>
        void Unpack();

        /// <summary>Becomes the sibling before another object, with its local pose unchanged.</summary>
        void MoveBefore(ISceneObject other);

        void Destroy();
    }
}
