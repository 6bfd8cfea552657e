using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Project;

namespace Tenon.Model.Generation
{
    internal sealed class InputAxesGenerator : ConstantsGenerator
    {
        public override string Kind => "inputAxes";

        protected override string Noun => "input axis";

        protected override SettingsFile FileOf(ProjectSettings settings) => settings.InputManager;

        protected override IEnumerable<Constant> Read(UnityProject project, Asset[] assets) =>
            project.Settings.InputAxes!.Select(axis => new Constant(axis));
    }
}
