using System;
using System.Diagnostics.CodeAnalysis;
using Tenon.Model.Changes;
using Tenon.Model.Project;
using UnityEditor;

namespace Tenon.Editors
{
    /// <summary>Completes or rolls back an interrupted migration, when the editor starts or imports what that has written.</summary>
    internal sealed class RecoveryHook : AssetPostprocessor
    {
        [SuppressMessage("Style", "IDE0051", Justification = "Unity calls it by name.")]
        private static void OnPostprocessAllAssets(
            string[] imported, string[] deleted, string[] moved, string[] movedFrom, bool didDomainReload)
        {
            if (!Journal.ExistsIn(EditorProject.Root) || AssetDatabase.IsAssetImportWorkerProcess())
                return;
            try
            {
                // A run that still holds the lock settles itself.
                using var held = ProjectLock.TryTake(EditorProject.Root, TimeSpan.Zero);
                if (held == null || new Transaction(held).Recover() is not { } result)
                    return;
                EditorProject.Log(result, isError: false);
                EditorApplication.update += RefreshOnce;
            }
            catch (Exception error) when (error is TenonException || FileProblem.IsAboutFile(error))
            {
                EditorProject.Log(error.Message, isError: true);
            }
        }

        private static void RefreshOnce()
        {
            EditorApplication.update -= RefreshOnce;
            AssetDatabase.Refresh();
        }
    }
}
