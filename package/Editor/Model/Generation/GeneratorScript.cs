using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Text;
using Tenon.Model.Data;
using Tenon.Model.Inspection;
using Tenon.Model.Project;

namespace Tenon.Model.Generation
{
    /// <summary>The first version of a user's item generator, as the wizard writes it.</summary>
    internal sealed class GeneratorScript
    {
        /// <summary>What a generator can start from: a loop over <c>source</c>, and the name, key and text that each step gives.</summary>
        private static readonly (string Title, string Loop, string Name, string? Key, string Text)[] Sources =
        {
            ("A list of names", "new[] { \"First\", \"Second\" }", "source", null, "source"),
            ("One item for each tag", "UnityEditorInternal.InternalEditorUtility.tags", "source", null, "source"),
            ("One item for each scene in the build", "UnityEditor.EditorBuildSettings.scenes",
                "System.IO.Path.GetFileNameWithoutExtension(source.path)", "UnityEditor.AssetDatabase.AssetPathToGUID(source.path)",
                "source.path"),
            ("One item for each prefab", "UnityEditor.AssetDatabase.FindAssets(\"t:Prefab\", new[] { \"Assets\" })",
                "System.IO.Path.GetFileNameWithoutExtension(UnityEditor.AssetDatabase.GUIDToAssetPath(source))", "source",
                "UnityEditor.AssetDatabase.GUIDToAssetPath(source)"),
        };

        private readonly Type _collection;
        private readonly Type _item;

        public GeneratorScript(Type collection, Type item, TypePlans plans)
        {
            (_collection, _item, Name) = (collection, item, collection.Name + "Generator");
            TextFields = TemplateValues.FieldsOf(item, plans).Where(field => field.Slot!.Declared.Is("System.String"))
                .Select(field => field.Name)
                .Except(new[] { nameof(ItemTemplate.Name), nameof(ItemTemplate.Key), nameof(ItemTemplate.ItemType) })
                .ToArray();
        }

        public static IReadOnlyList<string> Starters { get; } = Sources.Select(source => source.Title).ToArray();

        /// <summary>The item's string fields, one of which can take the tag or path.</summary>
        public IReadOnlyList<string> TextFields { get; }

        public string Name { get; set; }

        public string Folder { get; set; } = "Assets/Editor";

        public string Starter { get; set; } = Sources[0].Title;

        /// <summary>One of <see cref="TextFields"/>, or null.</summary>
        public string? TextField { get; set; }

        public bool RemovesOthers { get; set; }

        public string Path => $"{Folder.Replace('\\', '/').TrimEnd('/')}/{Name}.cs";

        /// <exception cref="TenonException">The name is not one that the class can have.</exception>
        public string Text()
        {
            if (!Identifiers.IsValid(Name) || Name is "Template" or "GetTemplates" or "RemovesOthers")
                throw new TenonException($"'{Name}' cannot be the name of the class.");
            if (_collection.Assembly.GetType(_collection.Namespace == null ? Name : $"{_collection.Namespace}.{Name}") != null)
                throw new TenonException($"There is a class called {Name} already.");
            var (source, code) = (Array.Find(Sources, candidate => candidate.Title == Starter), new CodeWriter());
            var (collection, field) = (CodeOf(_collection), TextField == null ? null : Escaped(TextField));
            code.Line("using System.Collections.Generic;");
            code.Line("using Tenon;");
            if (_collection.Namespace != null)
                code.Open("namespace " + string.Join(".", _collection.Namespace.Split('.').Select(Escaped)));
            code.Open($"internal sealed class {Name} : ItemGenerator<{collection}>");
            code.Line("// Whether a run removes the items that no template asks for, also those made by hand.");
            code.Line($"public override bool RemovesOthers => {(RemovesOthers ? "true" : "false")};");
            code.Open($"public override IEnumerable<ItemTemplate> GetTemplates({collection} collection)");
            code.Open($"foreach (var source in {source.Loop})");
            code.Open("yield return new Template");
            code.Line($"Name = {source.Name},");
            if (source.Key != null)
                code.Line($"Key = {source.Key},");
            if (field != null)
                code.Line($"{field} = {source.Text},");
            if (_item.IsAbstract)
                code.Line($"// {_item.Name} is abstract, so set ItemType to one of its subclasses.");
            code.Close(";");
            code.Close();
            code.Close();
            code.Open($"// Each public field is copied to the serialized field of {_item.Name} that has its name.",
                "private sealed class Template : ItemTemplate");
            if (field != null)
                code.Line($"public string {field};");
            return code.Finish();
        }

        /// <summary>Writes the script, and never over another file.</summary>
        /// <exception cref="TenonException">The name or folder is wrong, or the file exists.</exception>
        public void Save(string root)
        {
            var (text, folders) = (Text(), Asset.FolderOf(Path).Split('/'));
            if (folders[0] != "Assets"
                || folders.Any(name => name.Length == 0 || name != name.Trim() || Paths.IsIgnored(name, isFolder: true)
                || name.Any(character => character < ' ' || "<>:\"|?*".Contains(character))))
            {
                throw new TenonException($"'{Folder}' is not a folder in Assets that Unity imports.");
            }

            if (!folders.Contains("Editor"))
                throw new TenonException($"'{Folder}' is not in an Editor folder, so the generator would break builds of the game.");
            if (Paths.Find(root, Path) != null)
                throw new TenonException($"{Path} exists already.");
            var file = System.IO.Path.Combine(root, Path);
            Directory.CreateDirectory(System.IO.Path.GetDirectoryName(file)!);
            Paths.WriteAtomically(file, Encoding.UTF8.GetBytes(text));
        }

        private static string Escaped(string name) => Identifiers.IsValid(name) ? name : "@" + name;

        private static string CodeOf(Type type) => (type.DeclaringType is { } outer ? CodeOf(outer) + "." : "") + Escaped(type.Name);
    }
}
