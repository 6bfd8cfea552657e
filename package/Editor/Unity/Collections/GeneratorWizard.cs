using System;
using System.Linq;
using Tenon.Model.Generation;
using Tenon.Model.Project;
using Tenon.Serialization;
using UnityEditor;
using UnityEngine.UIElements;

namespace Tenon.Editors
{
    /// <summary>Asks a few questions, and writes the script of an item generator.</summary>
    internal sealed class GeneratorWizard : EditorWindow
    {
        private const string NoField = "(none)";

        [MenuItem("Tools/Tenon/New Item Generator")]
        public static void OpenForSelection() => Open(Selection.activeObject as ItemCollection);

        public static GeneratorWizard Open(ItemCollection? collection)
        {
            var window = GetWindow<GeneratorWizard>("Item Generator");
            window.Ask(collection != null ? collection.GetType() : null);
            return window;
        }

        // Unity calls this some time after the window opens, and again after each compilation.
        public void CreateGUI()
        {
            if (!rootVisualElement.Children().Any())
                Ask(null);
        }

        private void Ask(Type? chosen)
        {
            var root = rootVisualElement;
            var classes = TypeCache.GetTypesDerivedFrom<ItemCollection>().Where(type => !type.IsAbstract && !type.ContainsGenericParameters)
                .OrderBy(type => type.FullName, StringComparer.Ordinal).ToList();
            root.Clear();
            if ((chosen ??= classes.FirstOrDefault()) == null)
            {
                root.Add(Ui.Help("No class derives from ItemCollection<T> yet.", MessageKind.Info));
                return;
            }

            var item = MemberRules.Levels(chosen).First(level => level.BaseType == typeof(ItemCollection)).GenericTypeArguments[0];
            var script = new GeneratorScript(chosen, item, EditorHost.SharedPlans);
            var collection = new DropdownField("Collection")
            {
                choices = classes.ConvertAll(type => type.FullName!),
                value = chosen.FullName
            };
            collection.RegisterValueChangedCallback(change => Ask(classes.Find(type => type.FullName == change.newValue)));
            var (title, folder) = (new TextField("Class") { value = script.Name }, new TextField("Folder") { value = script.Folder });
            var starter = new DropdownField("Start from") { choices = GeneratorScript.Starters.ToList(), value = script.Starter };
            var field = new DropdownField("Put the tag or path in")
            {
                choices = script.TextFields.Prepend(NoField).ToList(),
                value = NoField
            };
            var (removes, result) = (new Toggle("Remove other items"), new VisualElement());
            root.With(collection, title, folder, starter, field, removes, Ui.Button("Create", Create), result);

            void Create()
            {
                (script.Name, script.Folder, script.Starter) = (title.value.Trim(), folder.value.Trim(), starter.value);
                (script.TextField, script.RemovesOthers) = (field.value == NoField ? null : field.value, removes.value);
                result.Clear();
                try
                {
                    script.Save(EditorProject.Root);
                    result.Add(Ui.Help($"{script.Path} is written. Once it has compiled, the collection's inspector can run it.",
                        MessageKind.Info));
                    AssetDatabase.Refresh();
                }
                catch (Exception error) when (error is TenonException || FileProblem.IsAboutFile(error))
                {
                    result.Add(Ui.Help(error.Message, MessageKind.Error));
                }
            }
        }
    }
}
