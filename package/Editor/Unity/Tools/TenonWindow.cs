using System;
using System.Diagnostics.CodeAnalysis;
using System.IO;
using Tenon.Model.Project;
using Tenon.Model.Tools;
using UnityEditor;
using UnityEngine;
using UnityEngine.UIElements;

namespace Tenon.Editors
{
    /// <summary>
    /// A window that draws its own members by their attributes, as an inspector would, and keeps them as JSON in the project. It saves
    /// the members that <see cref="Serializer"/> stores.
    /// </summary>
    [HideScriptField]
    [SuppressMessage("Design", "CA1001", Justification = "Unity ends a window with OnDisable.")]
    public abstract class TenonWindow : EditorWindow
    {
        private const int SaveMilliseconds = 1000;

        [NonSerialized] private readonly ObjectKeys _keys = new ObjectKeys();
        [NonSerialized] private InspectorView? _view;
        [NonSerialized] private StateFile? _file;
        [NonSerialized] private string? _lastError;
        [NonSerialized] private bool _isStarted, _mayHaveChanged;

        // Unity carries this over a script reload, with the values that a failed save left only in memory.
        private bool _hasFailedToSave;

        /// <summary>
        /// The file of the state, absolute or relative to the project; null for none. By default it is named after the class, in
        /// <c>ProjectSettings/Tenon</c>. Put one that is each user's own under <c>UserSettings</c>.
        /// </summary>
        protected virtual string? StatePath => $"ProjectSettings/Tenon/{GetType().FullName}.json";

        private StateFile? Store
        {
            get
            {
                if (StatePath is not { } path)
                    return null;
                path = Path.GetFullPath(Path.Combine(EditorProject.Root, path));
                return _file?.FullPath == path ? _file
                    : _file = new StateFile(path, new StateJson(this, typeof(TenonWindow), _keys, Warn), Warn);
            }
        }

        /// <summary>
        /// Called when the window opens, after a script reload, and on focus if the file has changed or an object that it names is back.
        /// A file that cannot be read is renamed to end in <c>.corrupt</c>.
        /// </summary>
        protected virtual void LoadState() => Store?.Load();

        /// <summary>
        /// Called a moment after a change, when the focus changes or the window closes, and before a script reload. It writes only members
        /// that have changed.
        /// </summary>
        protected virtual void SaveState() => Store?.Save();

        /// <summary>Unity calls this. An override must call it too.</summary>
        protected virtual void OnEnable() => Begin();

        /// <summary>Unity calls this. An override must call it too, and can add to <c>rootVisualElement</c> before and after.</summary>
        protected virtual void CreateGUI()
        {
            Begin();

            // When the editor starts, a window is enabled before the scene is open and all assets are imported.
            CatchUp();
            _view?.Dispose();
            _view = new InspectorView(this);
            _view.Tree.Updated += () => _mayHaveChanged = true;
            _view.schedule.Execute(SaveIfChanged).Every(SaveMilliseconds);
            rootVisualElement.Add(new ScrollView().With(_view));
        }

        /// <summary>Unity calls this. An override must call it too.</summary>
        protected virtual void OnFocus() => CatchUp();

        /// <summary>Unity calls this. An override must call it too.</summary>
        protected virtual void OnLostFocus() => Save();

        /// <summary>Unity calls this. An override must call it too.</summary>
        protected virtual void OnDisable()
        {
            // Ending the view runs the window's hooks, which may still change it.
            _view?.Dispose();
            Save();
            (_view, _file, _isStarted) = (null, null, false);
        }

        private static void Warn(string message) => EditorProject.Log(message, isError: false);

        private void Begin()
        {
            if (_isStarted || AssetDatabase.IsAssetImportWorkerProcess())
                return;
            _isStarted = true;
            if (!_hasFailedToSave)
                Load();
        }

        private void CatchUp() => Guard("loaded", () =>
        {
            if (_file == null || !Save())
                return;
            _file.IsDue |= _keys.HasAnyReturned();
            if (_file.IsNewer)
                Load();
        });

        private void Load()
        {
            Guard("loaded", LoadState);
            _view?.Refresh();
        }

        // A window that never loaded holds defaults, which must not replace the file. Nor is a build machine to change the project.
        private bool Save()
        {
            _mayHaveChanged = false;
            if (_isStarted && !Application.isBatchMode)
                _hasFailedToSave = !Guard("saved", SaveState);
            return !_hasFailedToSave;
        }

        private void SaveIfChanged()
        {
            if (_mayHaveChanged)
                Save();
        }

        private bool Guard(string what, Action step)
        {
            try
            {
                step();
                return true;
            }
            catch (Exception error) when (error is TenonException || FileProblem.IsAboutFile(error))
            {
                if (_lastError != (_lastError = error.Message))
                    EditorProject.Log($"The state of {GetType().Name} was not {what}. {error.Message}", isError: true);
                return false;
            }
        }
    }
}
