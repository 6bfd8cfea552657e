using System;
using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Data;
using Tenon.Model.Inspection;
using Tenon.Model.Tools;
using UnityEditor;
using UnityEngine;
using UnityEngine.UIElements;
using Object = UnityEngine.Object;

namespace Tenon.Editors
{
    /// <summary>Fills an empty field with a new asset: from its menu in any inspector, and from a button in Tenon's.</summary>
    internal static class FieldAssets
    {
        private const string ButtonKey = "Tenon.NewAssetButtons";

        /// <summary>Each user's own choice.</summary>
        public static bool HasButtons
        {
            get => EditorPrefs.GetBool(ButtonKey, true);
            set => EditorPrefs.SetBool(ButtonKey, value);
        }

        [InitializeOnLoadMethod]
        public static void Install() => EditorApplication.contextualPropertyMenu += AddToMenu;

        /// <summary>The button beside a field that can take a new asset, or nothing.</summary>
        public static IEnumerable<VisualElement> ButtonFor(NodeView view, ValueNode node)
        {
            if (node is not LeafNode { Control: Control.Field } leaf || node.Values[0] is not LiveValue live
                || (leaf.ObjectType == null ? live.Type : node.Tree.Plans.Loaded!.Resolve(leaf.ObjectType)) is not { } declared
                || !NewAssets.IsAssetClass(declared) || !HasButtons)
            {
                yield break;
            }

            void Make(Choice choice)
            {
                if (AssetMaker.Ask((Type)choice.Value!, view.Inspector.Host.Targets.FirstOrDefault()) is { } asset
                    && !view.Inspector.Host.HasLostTarget)
                {
                    leaf.Set(asset);
                }
            }

            Button button = null!;
            button = Ui.Button("New", () =>
            {
                var choices = AssetMaker.ChoicesFor(declared);
                if (choices.Length == 0)
                    EditorProject.Log($"No class that can be an asset derives from {declared}.", isError: false);
                else if (choices.Length == 1)
                    Make(choices[0]);
                else
                    Menus.Open(button.worldBound, choices, Make, isSearchable: false, _ => false);
            }, "Create an asset for this field");
            view.OnShow(() => button.ShowIf(leaf.IsEnabled && !leaf.IsMixed && leaf.Value == null));
            yield return button;
        }

        private static void AddToMenu(GenericMenu menu, SerializedProperty property)
        {
            if (property.propertyType != SerializedPropertyType.ObjectReference || property.hasMultipleDifferentValues
                || property.objectReferenceValue != null)
            {
                return;
            }

            // By the time of the choice, Unity may have moved the property on or disposed of it.
            var (targets, path) = (property.serializedObject.targetObjects, property.propertyPath);
            var choices = AssetMaker.ChoicesFor(NewAssets.DeclaredAt(targets[0], path));
            foreach (var choice in choices)
            {
                var type = (Type)choice.Value!;
                menu.AddItem(new GUIContent(choices.Length == 1 ? "New " + type.Name : "New/" + choice.Label), false,
                    () => Assign(targets, path, AssetMaker.Ask(type, targets[0])));
            }
        }

        private static void Assign(Object[] targets, string path, Object? asset)
        {
            if (asset == null || Array.Exists(targets, target => target == null))
                return;
            using var serialized = new SerializedObject(targets);
            if (serialized.FindProperty(path) is not { } property)
                return;
            property.objectReferenceValue = asset;
            serialized.ApplyModifiedProperties();
        }
    }
}
