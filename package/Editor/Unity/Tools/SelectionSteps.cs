using System.Diagnostics.CodeAnalysis;
using System.Linq;
using Tenon.Model.Tools;
using UnityEditor;
using UnityEngine;
#if UNITY_6000_3_OR_NEWER
using Id = UnityEngine.EntityId;
#else
using Id = System.Int32;
#endif

namespace Tenon.Editors
{
    /// <summary>The history of the selection. As an object with no file, it outlives script reloads and ends with the editor.</summary>
    internal sealed class SelectionSteps : ScriptableSingleton<SelectionSteps>
    {
        // From 6.6, Unity has a history of its own on Shift and these keys.
        private const string Back = "Tools/Tenon/Selection Back %&[";
        private const string Forward = "Tools/Tenon/Selection Forward %&]";

        [SuppressMessage("Style", "IDE0044", Justification = "Unity saves no read-only field.")]
        [SerializeField] private SelectionHistory<Id> _history = new SelectionHistory<Id>();

        [InitializeOnLoadMethod]
        public static void Install()
        {
            if (EditorProject.IsUnattended)
                return;
            Selection.selectionChanged += Record;

            // What is selected when the editor opens comes with no event, and objects are not to be asked for this early.
            EditorApplication.delayCall += Record;
        }

        [MenuItem(Back)]
        public static void GoBack() => Go(-1);

        [MenuItem(Forward)]
        public static void GoForward() => Go(1);

        [MenuItem(Back, true)]
        public static bool CanGoBack() => instance._history.CanStep(-1, Exists);

        [MenuItem(Forward, true)]
        public static bool CanGoForward() => instance._history.CanStep(1, Exists);

        private static bool Exists(Id id) => ObjectIds.Find(id) != null;

        private static void Record()
        {
            var active = ObjectIds.Active;
            instance._history.Record(ObjectIds.Selected.OrderBy(id => !id.Equals(active)).ToArray(), Exists);
        }

        private static void Go(int direction)
        {
            // Unity announces a selection only in its next update.
            Record();
            if (instance._history.Step(direction, Exists) is not { } ids)
                return;

            // Setting the active object selects it alone, so that comes first.
            ObjectIds.Active = ids[0];
            ObjectIds.Selected = ids;
        }
    }
}
