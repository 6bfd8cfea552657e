using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Project;
using Tenon.Model.Text;
using Tenon.Model.Yaml;

namespace Tenon.Model.Migration
{
    /// <summary>The curves of an animation clip that are bound by name, and the hashes that the clip keeps of those names.</summary>
    internal sealed class ClipCurves
    {
        private readonly RewriteContext _context;
        private readonly YamlNode _clip;
        private readonly HashSet<(long, AssetGuid, long, string)> _rehashed = new HashSet<(long, AssetGuid, long, string)>();
        private ILookup<(long, AssetGuid, long, string, string), YamlNode>? _byBinding;

        private ClipCurves(RewriteContext context, YamlNode clip)
        {
            _context = context;
            _clip = clip;
        }

        public static IEnumerable<ClipCurves> In(RewriteContext context) => context.Documents
            .Where(document => document.ClassId == ClassIds.AnimationClip)
            .Select(document => new ClipCurves(context, document.Body));

        /// <summary>The curves for components of one class id. Each has an <c>attribute</c> and a <c>script</c>.</summary>
        public IEnumerable<YamlNode> Of(int classId) => All.Where(curve => curve["classID"].Integer == classId);

        public void Rename(YamlNode curve, string attribute, string oldName)
        {
            var (classId, guid, id, before) = KeyOf(curve, curve["attribute"].Text);
            _byBinding ??= All.ToLookup(other => BindingOf(other, other["attribute"].Text));
            if (_byBinding[BindingOf(curve, attribute)].Any())
            {
                _context.Stop(curve["attribute"], oldName,
                    $"The clip animates both '{before}' and '{attribute}'. Delete one of the curves.");
            }

            _context.Set(curve["attribute"], attribute, oldName);
            if (!_rehashed.Add((classId, guid, id, before)))
                return;
            var hash = HashOf(before);
            foreach (var binding in _clip["m_ClipBindingConstant"]["genericBindings"])
            {
                if (binding["attribute"].Integer == hash && KeyOf(binding, before) == (classId, guid, id, before))
                    _context.Set(binding["attribute"], HashOf(attribute).ToInvariant(), oldName);
            }
        }

        private IEnumerable<YamlNode> All => AnimationCurves.In(_clip);

        private static long HashOf(string attribute) => unchecked((uint)AnimatorController.HashOf(attribute));

        private static (long ClassId, AssetGuid Guid, long Id, string Attribute) KeyOf(YamlNode binding, string attribute)
        {
            var script = ObjectReference.From(binding["script"]);
            return (binding["classID"].Or(binding["typeID"]).Integer ?? 0, script.Guid, script.FileId, attribute);
        }

        private static (long, AssetGuid, long, string, string) BindingOf(YamlNode curve, string attribute)
        {
            var (classId, guid, id, _) = KeyOf(curve, attribute);
            return (classId, guid, id, attribute, curve["path"].Text);
        }
    }
}
