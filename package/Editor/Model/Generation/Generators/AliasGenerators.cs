using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Data;
using Tenon.Model.Project;

namespace Tenon.Model.Generation
{
    /// <summary>A class of names from the alias tables of scenes and prefabs.</summary>
    internal abstract class AliasTableGenerator : ConstantsGenerator
    {
        public override bool ReadsAssets => true;

        protected override bool IsWrittenEmpty => false;

        // An asset with no stamp is one that the editor has just imported. Saving a prefab with no table is to start no run.
        public override bool Reads(Asset asset) =>
            AliasIndex.CanDefine(asset) && (asset.Stamp.Written != default || !AliasIndex.StaysWithout(asset.FullPath));

        public override bool HasContent(Asset asset) => Reads(asset) && AliasIndex.MayDefine(asset);

        // Without Tenon's components, which may also be in Assets or come with an absent package, no file has to be searched.
        public override IEnumerable<GeneratedClass> Plan(UnityProject project, IReadOnlyList<(Preset Preset, Asset[] Assets)> choices) =>
            project.Packages.VersionOf(ProjectSetup.PackageName) != null || AliasScripts.AbsentContentOf(project) != null
                || project.Index.Find(AliasScripts.GuidOf(AliasScripts.Table)) != null
                ? base.Plan(project, choices) : Enumerable.Empty<GeneratedClass>();

        protected override SettingsFile? FileOf(ProjectSettings settings) => null;

        // Where scenes are LFS pointers, a project that has no aliases must still generate all else without a word.
        protected override FileProblem? ProblemIn(UnityProject project, Asset[] assets, string output) =>
            AliasIndex.Of(project).Unread.Where(file => assets.Contains(file.Asset)
                && (file.WhyUnverified != UnverifiedReason.LfsPointer || project.Index.At(output) != null || Read(project, assets).Any()))
                .Select(file => file.Problem).FirstOrDefault();

        protected override IEnumerable<Constant> Read(UnityProject project, Asset[] assets)
        {
            var chosen = new HashSet<Asset>(assets);
            return AliasIndex.Of(project).Aliases.Where(alias => chosen.Contains(alias.Asset))
                .Select(alias => NameOf(alias.Scope, alias.Name))
                .Where(name => name.Length > 0).OrderBy(name => name, System.StringComparer.Ordinal)
                .GroupBy(name => new AliasId(name), (_, knownPaths) => new Constant(knownPaths.First()));
        }

        protected abstract string NameOf(string scope, string alias);
    }

    internal sealed class AliasesGenerator : AliasTableGenerator
    {
        public override string Kind => "aliases";

        protected override string Noun => "alias";

        // The usual name is that of Tenon's own struct.
        protected override string EnumName => "AliasName";

        protected override string NameOf(string scope, string alias) => alias;
    }

    internal sealed class AliasScopesGenerator : AliasTableGenerator
    {
        public override string Kind => "aliasScopes";

        protected override string Noun => "alias scope";

        protected override string NameOf(string scope, string alias) => scope;
    }
}
