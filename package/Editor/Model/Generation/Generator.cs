using System;
using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Project;
using Tenon.Model.Text;

namespace Tenon.Model.Generation
{
    /// <summary>One generated class, before its text is written.</summary>
    internal sealed class GeneratedClass
    {
        public GeneratedClass(Preset preset, string name, string path, Action<CodeWriter> write)
        {
            Preset = preset;
            Name = name;
            Path = path;
            Write = write;
        }

        public Preset Preset { get; }

        public string Namespace => Preset.Namespace;

        /// <summary>The enum beside the class, where there is one.</summary>
        public string? EnumName { get; set; }

        public IEnumerable<string> TypeNames => EnumName == null ? new[] { Name } : new[] { Name, EnumName };

        public string Name { get; }

        public string Path { get; }

        /// <summary>Writes the class, or throws <see cref="UnreadSourceException"/>.</summary>
        public Action<CodeWriter> Write { get; }

        /// <summary>The attribute by which the analyzer knows a generated class and its kind.</summary>
        public static string MarkOf(string kind) =>
            $"[global::System.CodeDom.Compiler.GeneratedCode(\"Tenon\", {CodeWriter.Literal(kind)})]";
    }

    /// <summary>A file that code is generated from cannot be read.</summary>
    internal sealed class UnreadSourceException : TenonException
    {
        public UnreadSourceException(FileProblem problem)
            : base(problem.ToString()) => Problem = problem;

        public FileProblem Problem { get; }
    }

    /// <summary>One kind of code that comes from a project's files. A class that derives from this one is found and run.</summary>
    internal abstract class Generator
    {
        public static IReadOnlyList<Generator> All { get; } = Discovery.Create<Generator>(generator => generator.Kind);

        /// <summary>The name in settings.</summary>
        public abstract string Kind { get; }

        /// <summary>The names of the members that every such class has.</summary>
        public abstract IReadOnlyCollection<string> Reserved { get; }

        /// <summary>Whether the code comes from assets, among which a preset can choose, and not from a settings file.</summary>
        public virtual bool ReadsAssets => false;

        public static Generator Named(JsonValue kind) =>
            All.FirstOrDefault(generator => generator.Kind.Equals(kind.Text, StringComparison.OrdinalIgnoreCase))
            ?? throw kind.Error(
                $"There is no kind '{kind.Text}'. The kinds are {string.Join(", ", All.Select(generator => generator.Kind))}.");

        /// <summary>Whether the code comes from this asset.</summary>
        public virtual bool Reads(Asset asset) => false;

        /// <summary>The files besides its sources whose content it depends on.</summary>
        public virtual IEnumerable<Asset> AlsoReads(UnityProject project) => Enumerable.Empty<Asset>();

        /// <summary>Whether a preset for this asset would give any code. It may read the file.</summary>
        public virtual bool HasContent(Asset asset) => Reads(asset);

        /// <summary>The classes for each preset and its assets. They come together, since their names must not clash.</summary>
        public abstract IEnumerable<GeneratedClass> Plan(UnityProject project, IReadOnlyList<(Preset Preset, Asset[] Assets)> choices);
    }
}
