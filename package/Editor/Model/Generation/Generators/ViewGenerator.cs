using System;
using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Project;

namespace Tenon.Model.Generation
{
    /// <summary>A generator of a struct for each asset, or of one for all the assets of a preset that names a class.</summary>
    internal abstract class ViewGenerator : Generator
    {
        public override bool ReadsAssets => true;

        /// <summary>What a struct's name ends in.</summary>
        protected abstract string Suffix { get; }

        public override IEnumerable<GeneratedClass> Plan(UnityProject project, IReadOnlyList<(Preset Preset, Asset[] Assets)> choices)
        {
            var subfolder = Identifiers.Of(Kind, NamingStyle.Pascal) + "/";
            GeneratedClass Class(Preset preset, string name, params Asset[] assets) =>
                new GeneratedClass(preset, name, preset.PathOf(name, subfolder), code =>
                {
                    code.Open(GeneratedClass.MarkOf(Kind), $"public readonly struct {name}");
                    WriteMembers(code, project, preset, name, assets);
                    code.Close();
                });

            var merged = choices.Where(choice => choice.Preset.Class != null && choice.Assets.Length > 0).ToArray();
            var single = choices.Where(choice => choice.Preset.Class == null)
                .SelectMany(choice => choice.Assets, (choice, asset) => (choice.Preset, Asset: asset)).ToArray();

            // The names are also those of files, so letter case does not tell them apart.
            var names = Identifiers.Assign(
                single.Select(item => item.Asset).Distinct().Select(asset => (KeyOf(project, asset), Wanted(asset))),
                Reserved.Concat(merged.Select(choice => choice.Preset.Class!)),
                StringComparer.OrdinalIgnoreCase);
            return merged.Select(choice => Class(choice.Preset, choice.Preset.Class!, choice.Assets))
                .Concat(single.Select(item => Class(item.Preset, names[KeyOf(project, item.Asset)], item.Asset)));
        }

        /// <summary>
        /// The identifiers of typed names, each once. A name that has two types, in two assets, gets each type as a suffix.
        /// </summary>
        protected static (string Name, T Type, string Identifier)[] Name<T>(IEnumerable<(string Name, T Type)> all,
            Preset preset, IEnumerable<string> reserved)
        {
            var items = all.Where(item => item.Name.Length > 0).Distinct().ToArray();
            var byName = items.ToLookup(item => item.Name);
            string KeyOf((string Name, T Type) item) => byName[item.Name].Skip(1).Any() ? $"{item.Name}\n{item.Type}" : item.Name;
            var names = Identifiers.Assign(
                items.Select(item =>
                    (KeyOf(item), preset.HasTypeSuffix
                        ? preset.Wanted(item.Name, $"{item.Type}") : Identifiers.Of(KeyOf(item), preset.Style))), reserved);
            return items.Select(item => (item.Name, item.Type, names[KeyOf(item)])).ToArray();
        }

        /// <summary>Writes the field that holds Unity's object, and the constructor.</summary>
        protected static void WriteTarget(CodeWriter code, string structName, string type)
        {
            code.Line($"public readonly global::UnityEngine.{type} {type};");
            code.Open($"public {structName}(global::UnityEngine.{type} target)");
            code.Line($"{type} = target;");
            code.Close();
        }

        /// <exception cref="UnreadSourceException">An asset cannot be read.</exception>
        protected abstract void WriteMembers(CodeWriter code, UnityProject project, Preset preset, string name, Asset[] assets);

        // The GUID survives a move. A copy that still shares one, or an asset that has none yet, goes by its path.
        private static string KeyOf(UnityProject project, Asset asset) =>
            project.Index.Find(asset.Meta.Guid) == asset ? asset.Meta.Guid.ToString() : asset.Path;

        private string Wanted(Asset asset) =>
            Identifiers.Of(asset.Name, NamingStyle.Pascal) is var name && name.EndsWith(Suffix, StringComparison.Ordinal) && name != Suffix
            ? name
            : name + Suffix;
    }
}
