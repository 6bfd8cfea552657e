namespace UnityEngine.EventSystems
{
    public interface IEventSystemHandler
    {
    }

    public interface IPointerEnterHandler : IEventSystemHandler
    {
        void OnPointerEnter(PointerEventData eventData);
    }

    public interface IPointerMoveHandler : IEventSystemHandler
    {
        void OnPointerMove(PointerEventData eventData);
    }

    public interface IPointerExitHandler : IEventSystemHandler
    {
        void OnPointerExit(PointerEventData eventData);
    }

    public interface ISelectHandler : IEventSystemHandler
    {
        void OnSelect(BaseEventData eventData);
    }

    public interface IDeselectHandler : IEventSystemHandler
    {
        void OnDeselect(BaseEventData eventData);
    }

    public interface ICancelHandler : IEventSystemHandler
    {
        void OnCancel(BaseEventData eventData);
    }

    public abstract partial class UIBehaviour : MonoBehaviour
    {
    }

    public partial class EventSystem : UIBehaviour
    {
    }

    public partial class BaseEventData
    {
        public BaseEventData(EventSystem eventSystem)
        {
        }
    }

    public partial class AxisEventData : BaseEventData
    {
        public AxisEventData(EventSystem eventSystem)
            : base(eventSystem)
        {
        }
    }

    public partial class PointerEventData : BaseEventData
    {
        public PointerEventData(EventSystem eventSystem)
            : base(eventSystem)
        {
        }

        public Vector2 position { get; set; }
    }
}
