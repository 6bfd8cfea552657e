using System;
using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Generation;
using Tenon.Model.Project;
using Tenon.Model.Text;

namespace Tenon
{
    /// <summary>Takes the files of a <see cref="CodeGenerator"/>. They go to the folder that Tenon's settings name.</summary>
    public sealed class GeneratorOutput
    {
        private readonly UnityProject _project;
        private readonly Preset _defaults;

        internal GeneratorOutput(UnityProject project, Preset defaults)
        {
            _project = project;
            _defaults = defaults;
        }

        /// <summary>The namespace that the settings name for generated code; empty for the global one.</summary>
        public string Namespace => _defaults.Namespace;

        internal List<(string Path, string Code)> Files { get; } = new List<(string, string)>();

        /// <summary>Any text as a C# string literal, quotes included.</summary>
        public static string Literal(string text) => CodeWriter.Literal(text);

        /// <summary>
        /// The paths of the files that match a pattern such as <c>Assets/Audio/**/*.wav</c>, in the same order on every system.
        /// </summary>
        public IReadOnlyList<string> FindAssets(string pattern)
        {
            var matcher = new PathPattern(pattern);
            return _project.Index.Assets.Where(asset => asset.Kind != AssetKind.Folder && matcher.Matches(asset.Path))
                .Select(asset => asset.Path)
                .OrderBy(path => path, StringComparer.Ordinal)
                .ToArray();
        }

        /// <summary>Adds a class with a string constant for each value, named and styled like Tenon's own.</summary>
        /// <exception cref="ArgumentException">The class name is no C# identifier, or is taken.</exception>
        public void AddConstants(string className, IEnumerable<string> values)
        {
            if (ConstantClass.Reserved.Contains(className))
                throw new ArgumentException($"'{className}' is the name of a member of every class of constants.", nameof(className));
            var code = new CodeWriter();
            if (Namespace.Length > 0)
                code.Open("namespace " + Namespace);
            new ConstantClass("custom", "", className, _defaults).Write(code, className + "Id",
                values.Select(value => new Constant(value)));
            AddFile(className, code.Finish());
        }

        /// <summary>Adds the file <c>name.g.cs</c> with any code.</summary>
        /// <exception cref="ArgumentException">The name is no C# identifier, or is taken.</exception>
        public void AddFile(string name, string code)
        {
            var path = _defaults.PathOf(name);
            if (!Identifiers.IsValid(name) || Files.Any(file => file.Path.Equals(path, StringComparison.OrdinalIgnoreCase)))
                throw new ArgumentException($"'{name}' must be a C# identifier that no other file of this generator has.", nameof(name));
            Files.Add((path, code.Replace("\r\n", "\n").Replace('\r', '\n')));
        }
    }
}
