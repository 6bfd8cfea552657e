using System;
using System.Linq;
using Tenon.Model.Inspection;
using UnityEditor;
using UnityEngine;
using UnityEngine.UIElements;
using Object = UnityEngine.Object;

namespace Tenon.Editors
{
    /// <summary>Dragging a value out of a field, and dropping a value, an asset's path or an object's member into one.</summary>
    internal static class Dragging
    {
        private const string ValueKey = "Tenon.Value";

        public static VisualElement Handle(ValueNode node)
        {
            var (handle, isPressed) = (Ui.Text("⠿", "tenon-handle"), false);
            handle.tooltip = "Drag this value onto another field";
            handle.RegisterCallback<MouseDownEvent>(_ => isPressed = true);
            handle.RegisterCallback<MouseMoveEvent>(move =>
            {
                if (isPressed && (move.pressedButtons & 1) != 0 && ValueTransfer.Take(node) is { } value)
                {
                    DragAndDrop.PrepareStartDrag();
                    DragAndDrop.objectReferences = value is Object item ? new[] { item } : Array.Empty<Object>();
                    DragAndDrop.SetGenericData(ValueKey, value);
                    DragAndDrop.StartDrag(node.Label);
                }

                isPressed = false;
            });
            return handle;
        }

        public static void Attach(NodeView view, ValueNode node)
        {
            if (node.Parent == null)
                return;
            void Handle(EventBase drag, bool isDropped)
            {
                if (DropOn(view, node) is not { } drop)
                    return;
                DragAndDrop.visualMode = DragAndDropVisualMode.Copy;
                drag.StopPropagation();
                if (!isDropped)
                    return;
                DragAndDrop.AcceptDrag();
                DragAndDrop.SetGenericData(ValueKey, null);
                drop();
            }

            view.RegisterCallback<DragUpdatedEvent>(drag => Handle(drag, isDropped: false), TrickleDown.TrickleDown);
            view.RegisterCallback<DragPerformEvent>(drag => Handle(drag, isDropped: true), TrickleDown.TrickleDown);
        }

        // Null where the node does not take what is being dragged, which leaves it to the field.
        private static Action? DropOn(NodeView view, ValueNode node)
        {
            // The value of a drag that was given up stays there, and a file from outside Unity does not replace it.
            if (DragAndDrop.GetGenericData(ValueKey) is { } value
                && (value is Object item ? DragAndDrop.objectReferences.Contains(item) : DragAndDrop.paths.Length == 0))
            {
                return ValueTransfer.Accepts(node, value) ? () => ValueTransfer.Put(node, value) : (Action?)null;
            }

            if (!node.IsEnabled || DragAndDrop.objectReferences is not { Length: 1 } dragged)
                return null;
            if (node is LeafNode { PathOfDrop: { } convert } leaf && AssetDatabase.GetAssetPath(dragged[0]) is { Length: > 0 } path)
                return convert(path, AssetDatabase.IsValidFolder(path)) is { } text ? () => leaf.Set(text) : (Action?)null;
            if (!node.CanAssignFrom || ValueTransfer.Accepts(node, dragged[0]))
                return null;
            var sources = ValueTransfer.Sources(node, dragged[0] is GameObject holder ? holder.GetComponents<Component>()
                .Where(component => component != null).Prepend<Object>(holder) : dragged);
            return sources.Count == 0 ? (Action?)null
                : () => Menus.Open(view.worldBound, sources, source => ValueTransfer.Put(node, source),
                isSearchable: false, _ => false);
        }
    }
}
