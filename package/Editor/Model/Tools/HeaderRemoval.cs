using System.Collections.Generic;
using System.Linq;

namespace Tenon.Model.Tools
{
    /// <summary>
    /// Takes headers out of a scene. Their children take their place, and keep their order, their pose in the world and whether they
    /// are active. A header whose removal would change the game stays.
    /// </summary>
    internal sealed class HeaderRemoval
    {
        private readonly bool _removesByDefault;
        private readonly List<string> _kept = new List<string>();

        private HeaderRemoval(bool removesByDefault) => _removesByDefault = removesByDefault;

        /// <returns>A sentence for each header that was to go and had to stay.</returns>
        public static IReadOnlyList<string> Run(IEnumerable<ISceneObject> roots, bool removesByDefault)
        {
            var removal = new HeaderRemoval(removesByDefault);
            foreach (var root in roots)
                removal.Visit(root, "", isInRectangle: false, animator: null);
            return removal._kept;
        }

        private static string? WhyItStays(ISceneObject header, IReadOnlyList<ISceneObject> children, bool isInRectangle, string? animator)
        {
            if (header.HasOtherComponents)
                return "it has other components";
            if (header.User is { } user)
                return $"'{user}' refers to it";
            if (header.IsRectangle || (isInRectangle && children.Count > 0))
                return "it is part of a UI's layout";
            if (animator != null && children.Count > 0)
                return $"the clips of '{animator}' may find its children by their paths";
            return children.FirstOrDefault(child => header.Pose.Absorbed(child.Pose) == null) is { } sheared
                ? $"its uneven scale shears '{sheared.Name}'" : null;
        }

        private static void Remove(ISceneObject header, IReadOnlyList<ISceneObject> children)
        {
            var pose = header.Pose;
            header.Unpack();
            foreach (var child in children)
            {
                // In play mode, a child that was active for a moment would wake.
                if (!header.IsActive)
                    child.IsActive = false;
                var own = child.Pose;
                child.MoveBefore(header);
                if (!pose.IsIdentity)
                    child.Pose = pose.Absorbed(own)!.Value;
            }

            header.Destroy();
        }

        private void Visit(ISceneObject item, string folder, bool isInRectangle, string? animator)
        {
            if (item.IsEditorOnly)
                return;
            var (children, path) = (item.Children, folder + item.Name);
            var isToGo = item.Wish == HeaderWish.Remove || (item.Wish == HeaderWish.AsTheProject && _removesByDefault);
            var reason = isToGo ? WhyItStays(item, children, isInRectangle, animator) : null;
            if (reason != null)
                _kept.Add($"The header '{path}' stays, because {reason}.");
            if (isToGo && reason == null)
                Remove(item, children);
            else
                (isInRectangle, animator) = (item.IsRectangle, item.IsAnimated ? item.Name : animator);
            foreach (var child in children)
                Visit(child, path + "/", isInRectangle, animator);
        }
    }
}
