using System;
using System.Collections.Generic;

namespace UnityEngine.UIElements
{
    public abstract class EventBase
    {
        public IEventHandler target { get; set; }

        internal bool IsStopped { get; private set; }

        public abstract void Dispose();

        public void StopPropagation() => IsStopped = true;
    }

    public abstract class EventBase<T> : EventBase
        where T : EventBase<T>, new()
    {
        public sealed override void Dispose()
        {
        }
    }

    public class ChangeEvent<T> : EventBase<ChangeEvent<T>>
    {
        public T newValue { get; internal set; }
    }

    public class AttachToPanelEvent : EventBase<AttachToPanelEvent>
    {
    }

    public class DetachFromPanelEvent : EventBase<DetachFromPanelEvent>
    {
    }

    public class GeometryChangedEvent : EventBase<GeometryChangedEvent>
    {
    }

    public class MouseDownEvent : EventBase<MouseDownEvent>
    {
    }

    public class MouseMoveEvent : EventBase<MouseMoveEvent>
    {
        public int pressedButtons { get; internal set; }
    }

    public class DragUpdatedEvent : EventBase<DragUpdatedEvent>
    {
    }

    public class DragPerformEvent : EventBase<DragPerformEvent>
    {
    }

    public class ContextualMenuPopulateEvent : EventBase<ContextualMenuPopulateEvent>
    {
        public DropdownMenu menu { get; } = new DropdownMenu();
    }

    public class ContextualMenuManipulator : IManipulator
    {
        public ContextualMenuManipulator(Action<ContextualMenuPopulateEvent> menuBuilder) => Build = menuBuilder;

        internal Action<ContextualMenuPopulateEvent> Build { get; }
    }

    public class DropdownMenuAction
    {
        [Flags]
        public enum Status { None = 0, Normal = 1 }
    }

    public class DropdownMenu
    {
        internal Dictionary<string, Action<DropdownMenuAction>> Actions { get; } = new Dictionary<string, Action<DropdownMenuAction>>();

        public void AppendAction(string actionName, Action<DropdownMenuAction> action, DropdownMenuAction.Status status =
            DropdownMenuAction.Status.Normal) =>
            Actions.Add(actionName, action);
    }
}
