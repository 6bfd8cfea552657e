using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Project;
using UnityEditor;
using UnityEngine;
using AnimatorController = UnityEditor.Animations.AnimatorController;

namespace Tenon.Editors
{
    /// <summary>The names that pickers offer, as the editor has them now.</summary>
    internal static class EditorNames
    {
        public static IReadOnlyList<(string Name, long Id)>? Of(NameList list, Object? source) => (list switch
        {
            NameList.Tags => UnityEditorInternal.InternalEditorUtility.tags.Select(tag => (tag, 0L)),
            NameList.Layers => Enumerable.Range(0, 32).Select(layer => (Name: LayerMask.LayerToName(layer), (long)layer))
                .Where(layer => layer.Name.Length > 0),
            NameList.SortingLayers => SortingLayer.layers.Select(layer => (layer.name, (long)layer.id)),
            NameList.Scenes => EditorBuildSettings.scenes.Where(scene => scene.enabled)
                .Select((scene, index) => (ProjectNames.SceneName(scene.path), (long)index)),
            NameList.InputAxes => Axes(),
            NameList.AnimatorParameters => ControllerOf(source)?.parameters.Select(parameter => (parameter.name, (long)parameter.nameHash)),
            _ => ShaderOf(source) is { } shader ? Enumerable.Range(0, shader.GetPropertyCount())
                .Select(index => (shader.GetPropertyName(index), 0L)) : null,
        })?.ToArray();

        private static (string, long)[]? Axes()
        {
            if (AssetDatabase.LoadAllAssetsAtPath("ProjectSettings/InputManager.asset") is not { Length: > 0 } settings)
                return null;
            using var serialized = new SerializedObject(settings[0]);
            var axes = serialized.FindProperty("m_Axes");
            return Enumerable.Range(0, axes.arraySize)
                .Select(index => (axes.GetArrayElementAtIndex(index).FindPropertyRelative("m_Name").stringValue, 0L)).Distinct().ToArray();
        }

        private static AnimatorController? ControllerOf(Object? source) => source == null ? null : source switch
        {
            AnimatorController controller => controller,
            AnimatorOverrideController overrides => ControllerOf(overrides.runtimeAnimatorController),
            Animator animator => ControllerOf(animator.runtimeAnimatorController),
            _ => ControllerOf(Beside<Animator>(source)),
        };

        private static Shader? ShaderOf(Object? source) => source == null ? null : source switch
        {
            Shader shader => shader,
            Material material => ShaderOf(material.shader),
            Renderer renderer => ShaderOf(renderer.sharedMaterial),
            _ => ShaderOf(Beside<Renderer>(source)),
        };

        private static T? Beside<T>(Object source)
            where T : Component => (source is Component component ? component.gameObject : source as GameObject)?.GetComponent<T>();
    }
}
