using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Project;

namespace Tenon.Model.Generation
{
    internal abstract class TagManagerGenerator : ConstantsGenerator
    {
        /// <summary>A mask has a bit for each layer.</summary>
        protected const int MaxLayers = 32;

        protected override SettingsFile FileOf(ProjectSettings settings) => settings.TagManager;
    }

    internal sealed class TagsGenerator : TagManagerGenerator
    {
        public override string Kind => "tags";

        protected override string Noun => "tag";

        protected override IEnumerable<Constant> Read(UnityProject project, Asset[] assets) =>
            ProjectSettings.BuiltInTags.Concat(project.Settings.Tags!).Select(tag => new Constant(tag));
    }

    internal sealed class LayersGenerator : TagManagerGenerator
    {
        public override string Kind => "layers";

        protected override string Noun => "layer";

        protected override IEnumerable<Constant> Read(UnityProject project, Asset[] assets) =>
            project.Settings.Layers!.Take(MaxLayers).Select(Numbered);
    }

    internal sealed class LayerMasksGenerator : TagManagerGenerator
    {
        public override string Kind => "layerMasks";

        protected override string Noun => "layer mask";

        protected override IEnumerable<Constant> Read(UnityProject project, Asset[] assets) =>
            project.Settings.Layers!.Take(MaxLayers).Select((name, index) => new Constant(name, 1 << index));

        protected override ConstantClass Configure(ConstantClass constants)
        {
            constants.IsFlags = true;
            return constants;
        }
    }

    internal sealed class SortingLayersGenerator : TagManagerGenerator
    {
        public override string Kind => "sortingLayers";

        protected override string Noun => "sorting layer";

        protected override IEnumerable<Constant> Read(UnityProject project, Asset[] assets) =>
            project.Settings.SortingLayers!.Select(layer => Numbered(layer.Name, layer.Id));
    }

    internal sealed class RenderingLayersGenerator : TagManagerGenerator
    {
        public override string Kind => "renderingLayers";

        protected override string Noun => "rendering layer";

        protected override bool IsWrittenEmpty => false;

        protected override IEnumerable<Constant> Read(UnityProject project, Asset[] assets) =>
            project.Settings.RenderingLayers!.Take(MaxLayers).Select(Numbered);
    }
}
