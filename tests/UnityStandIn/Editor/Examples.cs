using System;
using UnityEngine;

// What only the manual's examples use. They are compiled, and never run.
namespace UnityEditor
{
    public sealed class EditorGUILayout
    {
        public static bool PropertyField(SerializedProperty property, params GUILayoutOption[] options) =>
            throw new NotSupportedException();
    }
}
