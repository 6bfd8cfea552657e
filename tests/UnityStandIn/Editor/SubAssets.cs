using System;
using System.Linq;
using Object = UnityEngine.Object;

namespace UnityEditor
{
    public sealed partial class AssetDatabase
    {
        public static string AssetPathToGUID(string path) => path;

        /// <summary>A path with "Locked" in it is not.</summary>
        public static bool IsOpenForEdit(string assetOrMetaFilePath) => !assetOrMetaFilePath.Contains("Locked");

        public static void AddObjectToAsset(Object objectToAdd, Object assetObject) =>
            Files[GetAssetPath(assetObject)] = Files[GetAssetPath(assetObject)].Append(objectToAdd).ToArray();

        public static void SaveAssetIfDirty(Object obj) => Undo.Calls.Add("save");

        public static bool TryGetGUIDAndLocalFileIdentifier(Object obj, out string guid, out long localId)
        {
            guid = GetAssetPath(obj);
            localId = Array.IndexOf(LoadAllAssetsAtPath(guid), obj);
            return guid.Length > 0;
        }
    }

    public partial class Undo
    {
        public static void IncrementCurrentGroup() => Calls.Add("group");

        public static void SetCurrentGroupName(string name) => Calls.Add("name: " + name);

        public static void RevertAllDownToGroup(int group) => Calls.Add("revert");

        public static void RegisterCreatedObjectUndo(Object objectToUndo, string name) => Calls.Add("created");

        public static void DestroyObjectImmediate(Object objectToUndo)
        {
            Calls.Add("destroyed");
            Object.DestroyImmediate(objectToUndo);
        }
    }

    public partial class EditorUtility
    {
        /// <summary>What the user answers to a question.</summary>
        internal static bool Declines { get; set; }

        public static bool DisplayDialog(string title, string message, string ok, string cancel) => !Declines;

        public static void SetDirty(Object target) => target.IsDirty = true;
    }

    public partial class SerializedProperty
    {
        public bool hasMultipleDifferentValues => serializedObject.targetObjects
            .Select(target => new SerializedObject(target).FindProperty(propertyPath)._get()).Distinct().Skip(1).Any();
    }
}
