using System;
using System.Collections.Generic;

namespace UnityEngine.UIElements
{
    public abstract partial class EventBase
    {
        public IEventHandler target { get; set; }

        internal bool IsStopped { get; private set; }

        public abstract void Dispose();

        public void StopPropagation() => IsStopped = true;
    }

    public abstract partial class EventBase<T> : EventBase
        where T : EventBase<T>, new()
    {
        public sealed override void Dispose()
        {
        }
    }

    public partial class ChangeEvent<T> : EventBase<ChangeEvent<T>>
    {
        public T newValue { get; internal set; }
    }

    public partial class AttachToPanelEvent : EventBase<AttachToPanelEvent>
    {
    }

    public partial class DetachFromPanelEvent : EventBase<DetachFromPanelEvent>
    {
    }

    public partial class GeometryChangedEvent : EventBase<GeometryChangedEvent>
    {
    }

    public partial class NavigationMoveEvent : EventBase<NavigationMoveEvent>
    {
    }

    public partial class MouseDownEvent : EventBase<MouseDownEvent>
    {
    }

    public partial class MouseMoveEvent : EventBase<MouseMoveEvent>
    {
        public int pressedButtons { get; internal set; }
    }

    public partial class DragUpdatedEvent : EventBase<DragUpdatedEvent>
    {
    }

    public partial class DragPerformEvent : EventBase<DragPerformEvent>
    {
    }

    public partial class ContextualMenuPopulateEvent : EventBase<ContextualMenuPopulateEvent>
    {
        public DropdownMenu menu { get; } = new DropdownMenu();
    }

    public partial class ContextualMenuManipulator : IManipulator
    {
        public ContextualMenuManipulator(Action<ContextualMenuPopulateEvent> menuBuilder) => Build = menuBuilder;

        internal Action<ContextualMenuPopulateEvent> Build { get; }
    }

    public partial class DropdownMenuAction
    {
        [Flags]
        public enum Status { None = 0, Normal = 1 }
    }

    public partial class DropdownMenu
    {
        internal Dictionary<string, Action<DropdownMenuAction>> Actions { get; } = new Dictionary<string, Action<DropdownMenuAction>>();

        public void AppendAction(string actionName, Action<DropdownMenuAction> action, DropdownMenuAction.Status status =
            DropdownMenuAction.Status.Normal) =>
            Actions.Add(actionName, action);
    }
}
