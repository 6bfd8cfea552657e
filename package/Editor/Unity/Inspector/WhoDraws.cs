using UnityEditor;
using UnityEngine;

namespace Tenon.Editors
{
    /// <summary>Tells why an object's attributes have no effect.</summary>
    internal static class WhoDraws
    {
        private const string Item = "/Why Are Tenon's Attributes Inactive?";

        public static string Explain(Object target)
        {
            if (target == null)
                return "Its script is missing, or does not compile.";
            var editor = Editor.CreateEditor(target);
            var (type, name) = (editor.GetType(), target.GetType().Name);
            Object.DestroyImmediate(editor);
            if (target.GetType().IsDefined(typeof(DefaultInspectorAttribute), inherit: true))
                return $"{name} has [DefaultInspector], so Unity draws it.";
            return typeof(TenonEditor).IsAssignableFrom(type)
                ? $"Tenon draws {name}. A field whose type has a PropertyDrawer is left to that drawer."
                : type.Assembly == typeof(Editor).Assembly ? $"Unity draws {name} itself, as it does where TENON_NO_INSPECTOR is defined."
                : $"{type.FullName} in {type.Assembly.GetName().Name} draws {name}. Derive that from TenonEditor, "
                    + $"let it add an InspectorView, or declare an editor of your own for {name} that derives from TenonEditor.";
        }

        [MenuItem("CONTEXT/MonoBehaviour" + Item), MenuItem("CONTEXT/ScriptableObject" + Item)]
        public static void Show(MenuCommand command) => EditorUtility.DisplayDialog("Tenon", Explain(command.context), "OK");
    }
}
