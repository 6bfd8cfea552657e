using System;
using System.Linq;
using Tenon.Model.Tools;
using UnityEditor;
using UnityEngine.UIElements;

namespace Tenon.Editors
{
    /// <summary>Makes an asset of each selected script, beside it. For an abstract class, this window asks which subclass.</summary>
    internal sealed class ScriptAssets : EditorWindow
    {
        private const string Menu = "Assets/Create/Asset from Script";

        private static (Type Class, string Folder)[] Selected => Selection.objects.OfType<MonoScript>()
            .Select(script => (Class: script.GetClass(), Folder: NewAssets.FolderBeside(AssetDatabase.GetAssetPath(script))))
            .Where(script => NewAssets.IsAssetClass(script.Class)).ToArray();

        [MenuItem(Menu, true)]
        public static bool CanCreate() => Selected.Length > 0;

        [MenuItem(Menu)]
        public static void Create()
        {
            var scripts = Selected;

            // The Project window can have only one asset in naming.
            foreach (var (type, folder) in scripts.Where(script => !script.Class.IsAbstract))
                AssetMaker.InFolder(type, folder, letsName: scripts.Length == 1);
            if (scripts.Any(script => script.Class.IsAbstract))
                GetWindow<ScriptAssets>("New Asset").Ask(scripts.Where(script => script.Class.IsAbstract).ToArray());
        }

        // Unity calls this some time after the window opens, and again after each compilation.
        public void CreateGUI()
        {
            if (!rootVisualElement.Children().Any())
                rootVisualElement.Add(Ui.Help($"Select a script, and choose {Menu.Replace("/", " > ")}.", MessageKind.Info));
        }

        private void Ask((Type Class, string Folder)[] scripts)
        {
            var list = new ScrollView();
            foreach (var (type, folder) in scripts)
            {
                var choices = AssetMaker.ChoicesFor(type);
                list.Add(Ui.Help(choices.Length > 0 ? $"{type.Name} is abstract. Choose a class that derives from it."
                    : $"{type.Name} is abstract, and no class that can be an asset derives from it.", MessageKind.Info));
                list.With(choices.Select(choice => (VisualElement)Ui.Button(choice.Label, () =>
                {
                    Close();
                    AssetMaker.InFolder((Type)choice.Value!, folder, letsName: true);
                })).ToArray());
            }

            rootVisualElement.Clear();
            rootVisualElement.Add(list);
        }
    }
}
