using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Project;

namespace Tenon.Model.Generation
{
    /// <summary>A generator of one class of constants. The class is named like the kind.</summary>
    internal abstract class ConstantsGenerator : Generator
    {
        public override IReadOnlyCollection<string> Reserved => ConstantClass.Reserved;

        /// <summary>What one constant stands for. It makes the type suffix and the enum's name.</summary>
        protected abstract string Noun { get; }

        public override IEnumerable<GeneratedClass> Plan(UnityProject project, IReadOnlyList<(Preset Preset, Asset[] Assets)> choices)
        {
            var file = FileOf(project.Settings);
            foreach (var (preset, assets) in choices)
            {
                var name = preset.Class ?? Identifiers.Of(Kind, NamingStyle.Pascal);
                var problem = ProblemIn(project, assets, preset.PathOf(name));
                var constants = problem != null || file is { Body: { Exists: false } } ? null : Read(project, assets).ToArray();
                if ((problem ??= file?.Problem) == null && (constants == null || (constants.Length == 0 && !IsWrittenEmpty)))
                    continue;
                var enumName = preset.Class == null ? EnumName : preset.Class + "Id";
                void Write(CodeWriter code) => Configure(new ConstantClass(Kind, Noun, name, preset))
                    .Write(code, enumName, constants ?? throw new UnreadSourceException(problem!));
                yield return new GeneratedClass(preset, name, preset.PathOf(name), Write) { EnumName = preset.HasEnum ? enumName : null };
            }
        }

        /// <summary>Whether there is a class even where there are no names.</summary>
        protected virtual bool IsWrittenEmpty => true;

        protected virtual string EnumName => Identifiers.Of(Noun, NamingStyle.Pascal) + "Id";

        /// <summary>A layer's constant, and its name in a nested class.</summary>
        protected static Constant Numbered(string name, int number) => new Constant(name, number)
        {
            Extras = new[] { ("Names", "The names, for calls that take a string.", "string", CodeWriter.Literal(name)) },
        };

        /// <summary>The settings that the names come from. Without that file there is no class.</summary>
        protected abstract SettingsFile? FileOf(ProjectSettings settings);

        /// <summary>Why the assets cannot tell all of the names, so that the file <paramref name="output"/> must stay as it is.</summary>
        protected virtual FileProblem? ProblemIn(UnityProject project, Asset[] assets, string output) => null;

        protected abstract IEnumerable<Constant> Read(UnityProject project, Asset[] assets);

        protected virtual ConstantClass Configure(ConstantClass constants) => constants;
    }
}
