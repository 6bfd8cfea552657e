using System;
using System.Reflection;
using Tenon.Model.Data;
using Tenon.Model.Tools;
using UnityEditor;
using UnityEngine;
using Object = UnityEngine.Object;

namespace Tenon.Editors
{
    /// <summary>Makes the asset of a ScriptableObject class. It never replaces a file.</summary>
    internal static class AssetMaker
    {
        public static Choice[] ChoicesFor(Type? declared) => NewAssets.ChoicesFor(declared, EditorHost.SharedPlans);

        /// <summary>Makes one in a folder. In the Project window a user can then name it, or cancel.</summary>
        public static void InFolder(Type type, string folder, bool letsName)
        {
            if (Instance(type) is not { } item)
                return;
            var path = AssetDatabase.GenerateUniqueAssetPath($"{folder}/{NameFor(type)}.asset");
            if (letsName)
                ProjectWindowUtil.CreateAsset(item, path);
            else
                AssetDatabase.CreateAsset(item, path);
        }

        /// <summary>Asks where to save one, starting beside an asset or scene. Null if the user cancels, or it cannot be made.</summary>
        public static Object? Ask(Type type, Object? owner)
        {
            var folder = NewAssets.FolderBeside(owner == null ? null : AssetDatabase.GetAssetOrScenePath(owner));
            var path = EditorUtility.SaveFilePanelInProject("New " + type.Name, NameFor(type), "asset", "", folder);
            if (string.IsNullOrEmpty(path) || Instance(type) is not { } item)
                return null;

            // Replacing an asset would break every reference to it.
            AssetDatabase.CreateAsset(item, AssetDatabase.GenerateUniqueAssetPath(path));
            EditorGUIUtility.PingObject(item);
            return EditorUtility.IsPersistent(item) ? item : null;
        }

        private static string NameFor(Type type) => NewAssets.NameFor(type, type.GetCustomAttribute<CreateAssetMenuAttribute>()?.fileName);

        private static ScriptableObject? Instance(Type type)
        {
            var item = ScriptableObject.CreateInstance(type);
            if (item != null && MonoScript.FromScriptableObject(item) != null)
                return item;
            if (item != null)
                Object.DestroyImmediate(item);
            EditorProject.Log($"Unity could not load an asset of {type} again. Put the class into a file of its own, {type.Name}.cs.",
                isError: true);
            return null;
        }
    }
}
