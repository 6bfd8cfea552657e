using Tenon;
using UnityEngine;
using UnityEngine.EventSystems;

namespace Skirmish.Tooltips
{
    /// <summary>Gives a control a tooltip. The <see cref="TooltipPanel"/> on its canvas draws it.</summary>
    public sealed class TooltipSource : MonoBehaviour,
        IPointerEnterHandler, IPointerMoveHandler, IPointerExitHandler, ISelectHandler, IDeselectHandler, ICancelHandler
    {
        [Tooltip("A fixed text, or any string member. It is read for as long as it shows; an empty one shows nothing.")]
        [SerializeField] private ValueRef<string> text = "";

        private TooltipPanel panel = null!;

        public string Text => text.Value;

        public Vector2 Pointer { get; private set; }

        public void OnPointerEnter(PointerEventData eventData)
        {
            Pointer = eventData.position;
            panel.Timer.Enter(this, Attention.Pointer, Time.unscaledTime);
        }

        public void OnPointerMove(PointerEventData eventData) => Pointer = eventData.position;

        public void OnPointerExit(PointerEventData eventData) => panel.Timer.Leave(this, Attention.Pointer, Time.unscaledTime);

        public void OnSelect(BaseEventData eventData)
        {
            // Clicks and code select too. Only the arrow keys and a gamepad come with a direction.
            if (eventData is AxisEventData)
                panel.Timer.Enter(this, Attention.Keyboard, Time.unscaledTime);
        }

        public void OnDeselect(BaseEventData eventData) => panel.Timer.Leave(this, Attention.Keyboard, Time.unscaledTime);

        public void OnCancel(BaseEventData eventData) => panel.Timer.Dismiss();

        private void OnEnable() => panel = GetComponentInParent<TooltipPanel>();

        // A control that is hidden gets no more events.
        private void OnDisable()
        {
            if (panel != null)
                panel.Timer.Leave(this, panel.Timer.By, Time.unscaledTime);
        }
    }
}
