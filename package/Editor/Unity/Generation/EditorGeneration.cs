using System;
using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Generation;
using Tenon.Model.Project;
using UnityEditor;

namespace Tenon.Editors
{
    /// <summary>Generates code in the editor: from the menu, and a moment after a source changes.</summary>
    internal static class EditorGeneration
    {
        private const string PendingKey = "Tenon.Generation.IsPending";

        private static CodeGenerator[]? s_custom;
        private static bool s_areAllCreated;

        /// <summary>One instance of each of the project's own generators, which lives until scripts are reloaded.</summary>
        public static IReadOnlyList<CodeGenerator> Custom => s_custom ??= CreateCustom();

        [MenuItem("Tools/Tenon/Generate Code")]
        public static void Generate()
        {
            // Tags, layers and controllers reach their files only when they are saved.
            AssetDatabase.SaveAssets();
            Run(isAsked: true);
        }

        /// <summary>Plans one run if any of the paths can change generated code.</summary>
        public static void Notice(IEnumerable<string> paths, bool didScriptsReload = false)
        {
            // A build machine should find stale code with "tenon generate --check", not mend it unseen.
            if (EditorProject.IsUnattended)
                return;

            // A reload forgets a planned run, and may bring a changed generator. The first one finds what changed while Unity was closed.
            var isDue = didScriptsReload && (SessionState.GetBool(PendingKey, true) || Custom.Count > 0);
            if (isDue || paths.Any(path => GenerationInputs.Include(path) || Custom.Any(generator => DependsOn(generator, path))))
            {
                SessionState.SetBool(PendingKey, true);
                EditorApplication.update -= RunWhenIdle;
                EditorApplication.update += RunWhenIdle;
            }
        }

        // An exception must not get into Unity's import or save.
        private static bool DependsOn(CodeGenerator generator, string path)
        {
            try
            {
                return generator.DependsOn(path);
            }
            catch (Exception error)
            {
                EditorProject.Log($"{generator.GetType()}.DependsOn failed. {error}", isError: true);
                return true;
            }
        }

        // Changed scripts would be compiled, and reloaded, in the middle of play.
        private static void RunWhenIdle()
        {
            if (EditorApplication.isPlayingOrWillChangePlaymode || EditorApplication.isCompiling || EditorApplication.isUpdating)
                return;
            EditorApplication.update -= RunWhenIdle;
            SessionState.SetBool(PendingKey, false);
            Run(isAsked: false);
        }

        private static void Run(bool isAsked)
        {
            try
            {
                // Reading the settings alone is quick, which matters to a project that generates nothing.
                var options = TenonSettings.Read(EditorProject.Root);
                var settings = GenerationSettings.Of(options);
                if (!isAsked && !(settings.RunsOnImport ?? Paths.Find(EditorProject.Root, settings.Defaults.Folder) != null))
                    return;
                var project = new UnityProject(EditorProject.Root, EditorProject.Cache, options);

                // After a compile error a generator may be absent for a while, so only a run that is asked for removes its files.
                var plan = new GenerationPlan(project, Custom, isCustomComplete: isAsked && s_areAllCreated);
                plan.Apply();
                foreach (var problem in plan.Problems)
                    EditorProject.Log(problem.ToString(), isError: problem.Kind != ProblemKind.Skipped);
                if (plan.Changes.Any())
                    AssetDatabase.Refresh();
            }
            catch (Exception error) when (error is TenonException || FileProblem.IsAboutFile(error))
            {
                EditorProject.Log("Code was not generated. " + error.Message, isError: true);
            }
        }

        private static CodeGenerator[] CreateCustom()
        {
            var generators = new List<CodeGenerator>();
            s_areAllCreated = true;
            foreach (var type in TypeCache.GetTypesDerivedFrom<CodeGenerator>()
                .Where(type => !type.IsAbstract && !type.ContainsGenericParameters))
            {
                try
                {
                    generators.Add((CodeGenerator)Activator.CreateInstance(type, nonPublic: true)!);
                }
                catch (Exception error) when (error is MissingMethodException or System.Reflection.TargetInvocationException)
                {
                    s_areAllCreated = false;
                    EditorProject.Log(
                        $"The generator {type} could not be made with no arguments. {error.GetBaseException().Message}", isError: true);
                }
            }

            return generators.ToArray();
        }
    }
}
