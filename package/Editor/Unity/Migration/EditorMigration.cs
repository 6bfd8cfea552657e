using System;
using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Changes;
using Tenon.Model.Migration;
using Tenon.Model.Project;
using Tenon.Model.Schema;
using UnityEditor;
using UnityEditor.SceneManagement;
using UnityEngine;

namespace Tenon.Editors
{
    /// <summary>Runs migrations in the editor, against the code that is loaded. Each returns a sentence for the user.</summary>
    internal static class EditorMigration
    {
        private const int MaxLogged = 20;

        [MenuItem("Tools/Tenon/Fix Pending Renames")]
        public static void FixFromMenu() => Debug.Log("Tenon: " + Fix().Replace("<", "<\u200B"));

        /// <summary>Does what <c>tenon fix</c> does.</summary>
        public static string Fix() => Run(scope => new PendingRenames(scope));

        /// <summary>Replaces a missing type with one of the code, given by its full name and perhaps a comma and its assembly.</summary>
        public static string Replace(TypeRef stored, string text) => Run(scope =>
        {
            var comma = text.LastIndexOf(',') is var last && last > text.LastIndexOf('>') ? last : text.Length;
            var (name, assembly) = (text.Substring(0, comma), comma < text.Length ? text.Substring(comma + 1).Trim() : null);
            var wanted = new TypeName(name);
            return wanted.FindIn(scope.Schema, assembly).Length > 0
                ? new TypeRename(scope, stored.FullName, name, stored.Assembly, assembly)
                : throw new TenonException($"The code has no type {text}.{wanted.Suggestion(scope.Schema)}");
        });

        /// <summary>The stored classes that do not load, in the files as they are saved.</summary>
        /// <exception cref="TenonException">The scripts do not compile, or the settings cannot be read.</exception>
        public static IReadOnlyList<LostType> FindMissing()
        {
            // A snapshot leaves out the editor's own assemblies.
            var loaded = new LoadedSchema();
            return MissingTypes.In(ScopeOf(loaded)).Where(lost => loaded.Find(lost.Stored.Assembly, lost.Stored.FullName) == null)
                .ToArray();
        }

        private static MigrationScope ScopeOf(LoadedSchema loaded)
        {
            if (EditorUtility.scriptCompilationFailed || EditorApplication.isCompiling)
                throw new TenonException("The scripts must compile first, so that the loaded code is the present one.");
            var project = new UnityProject(EditorProject.Root, EditorProject.Cache.ForWriting);
            return new MigrationScope(project, LoadedCode.Snapshot(project, loaded));
        }

        private static string Run(Func<MigrationScope, Rewrite> create)
        {
            if (EditorApplication.isPlayingOrWillChangePlaymode)
                return "Nothing was changed. Leave Play mode first.";

            // What is changed only in memory would be written over the new files later.
            if (!Application.isBatchMode && !EditorSceneManager.SaveCurrentModifiedScenesIfUserWantsTo())
                return "Nothing was changed.";
            AssetDatabase.SaveAssets();
            try
            {
                var result = Rewrite(create);
                AssetDatabase.Refresh();
                return result;
            }
            catch (Exception error) when (error is TenonException || FileProblem.IsAboutFile(error))
            {
                return error.Message;
            }
        }

        private static string Rewrite(Func<MigrationScope, Rewrite> create)
        {
            using var held = ProjectLock.Take(EditorProject.Root, TimeSpan.Zero);
            var transaction = new Transaction(held);
            if (transaction.Recover() is { } recovered)
                EditorProject.Log(recovered, isError: false);
            var plan = new MigrationPlan(create(ScopeOf(new LoadedSchema())));
            plan.Obstacles.AddRange(Transaction.ObstaclesTo(plan.Changes));
            var isStopped = plan.Obstacles.Count > 0;
            foreach (var remark in (isStopped ? plan.Obstacles : plan.Notes).Take(MaxLogged))
                EditorProject.Log(remark.ToString(), isError: isStopped);
            if (isStopped)
                return $"Nothing was changed. {plan.Obstacles[0]}";
            transaction.Commit(plan.Changes);
            return (plan.Changes.Count switch
            {
                0 => "No file needs a change.",
                1 => "1 file changed.",
                var count => $"{count} files changed."
            })
                + (plan.Notes.Count > 0 ? " The Console has notes." : "");
        }
    }
}
