using System;
using System.Linq;
using Tenon.Model.Data;
using Tenon.Model.Project;
using Tenon.Model.Schema;
using Tenon.Model.Yaml;
using Tenon.Serialization;

namespace Tenon.Model.Tools
{
    /// <summary>Which classes can become an asset of their own, and where such an asset goes.</summary>
    internal static class NewAssets
    {
        private const string ScriptableObject = "UnityEngine.ScriptableObject";

        /// <summary>These are ScriptableObjects that belong to the editor, or inside another asset.</summary>
        private static readonly string[] NoAssets =
        {
            "UnityEditor.Editor", "UnityEditor.EditorWindow", "UnityEditor.ScriptableSingleton`1", "UnityEngine.StateMachineBehaviour",
            "Tenon.CollectionItem",
        };

        /// <summary>Whether a class, or one that derives from it, may be an asset.</summary>
        public static bool IsAssetClass(Type? type) => type is { ContainsGenericParameters: false }
            && MemberRules.Levels(type).Select(level => $"{level.Namespace}.{level.Name}").ToArray() is var names
            && names.Contains(ScriptableObject) && !names.Intersect(NoAssets).Any();

        /// <summary>The classes to offer for a field or script, each with its <see cref="Type"/> as the value.</summary>
        public static Choice[] ChoicesFor(Type? declared, TypePlans plans) => !IsAssetClass(declared) ? Array.Empty<Choice>()
            : new TypeChoices(plans).ForName(plans.Loaded!.RefOf(declared!))
                .Select(choice => new Choice(choice.Label, plans.Loaded.Resolve((TypeRef)choice.Value!)))
                .Where(choice => choice.Value is Type type && IsAssetClass(type) && type.FullName != ScriptableObject
                    && !type.IsDefined(typeof(ObsoleteAttribute), false) && (type == declared || !IsEditors(type)))
                .ToArray();

        /// <summary>The declared type of what is at one of Unity's property paths; null where no C# field is there.</summary>
        public static Type? DeclaredAt(object root, string path)
        {
            var isItem = path.EndsWith(']');
            var field = isItem ? path.Substring(0, Math.Max(0, path.LastIndexOf("." + PropertyPath.ItemPrefix, StringComparison.Ordinal)))
                : path;
            var dot = field.LastIndexOf('.');
            var owner = dot < 0 ? root : Inspection.LivePath.Follow(root, field.Substring(0, dot));
            var type = owner == null ? null : MemberRules.Levels(owner.GetType())
                .Select(level => level.GetField(field.Substring(dot + 1), MemberRules.Declared))
                .LastOrDefault(found => found != null)?.FieldType;
            return !isItem ? type : type?.GetElementType() ?? type?.GenericTypeArguments.FirstOrDefault();
        }

        /// <summary>The folder of a script, asset or scene. Packages may be read-only, so outside of Assets it is Assets.</summary>
        public static string FolderBeside(string? path) => path != null && path.Contains('/') && Paths.IsWithin(path, "Assets")
            ? Asset.FolderOf(path) : "Assets";

        /// <summary>The name of a new file, without its extension.</summary>
        /// <param name="type">Its class.</param>
        /// <param name="wished">What its <c>[CreateAssetMenu]</c> asks for.</param>
        public static string NameFor(Type type, string? wished)
        {
            var name = string.Concat((wished ?? "").Split('/', '\\').Last().Where(unit => unit >= ' ' && !"<>:\"|?*".Contains(unit)));
            name = (name.EndsWith(".asset", StringComparison.OrdinalIgnoreCase) ? name[..^".asset".Length] : name).Trim(' ', '.');
            return name.Length > 0 ? name : type.Name;
        }

        // The editor has hundreds of its own, which a field of the type ScriptableObject would list.
        private static bool IsEditors(Type type) => type.Namespace?.Split('.')[0] is "UnityEditor" or "UnityEditorInternal"
            || type.Assembly.GetName().Name!.Split('.')[0] == "UnityEditor" || type.Assembly.GetName().Name == "Tenon.Editor";
    }
}
