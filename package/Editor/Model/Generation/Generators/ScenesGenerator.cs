using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using Tenon.Model.Project;

namespace Tenon.Model.Generation
{
    internal sealed class ScenesGenerator : ConstantsGenerator
    {
        public override string Kind => "scenes";

        protected override string Noun => "scene";

        protected override SettingsFile FileOf(ProjectSettings settings) => settings.Build;

        // Of scenes with one name Unity loads the first, so each of those goes by its path.
        protected override IEnumerable<Constant> Read(UnityProject project, Asset[] assets)
        {
            var paths = project.Settings.BuildScenes!.Where(scene => scene.IsEnabled && scene.Path.Length > 0)
                .Select(scene => project.Index.Find(scene.Guid)?.Path ?? scene.Path)
                .ToArray();
            var byName = paths.Distinct().ToLookup(Path.GetFileNameWithoutExtension, StringComparer.OrdinalIgnoreCase);
            return paths.Select((path, index) =>
            {
                var name = Path.GetFileNameWithoutExtension(path);
                var isShared = byName[name].Skip(1).Any();
                return new Constant(isShared ? path : name)
                {
                    Label = isShared ? $"{Path.GetFileName(Asset.FolderOf(path))} {name}" : name,
                    Extras = new[]
                    {
                        ("Paths", "The paths, as <c>Scene.path</c> has them.", "string", CodeWriter.Literal(path)),
                        ("Indices", "The build indices.", "int", CodeWriter.Literal(index)),
                    },
                };
            });
        }
    }
}
