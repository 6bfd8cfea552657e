using Tenon;
using UnityEngine;
using UnityEngine.UI;

namespace Skirmish.Tooltips
{
    /// <summary>Draws the tooltips of its children. It goes on a Screen Space - Overlay canvas, where positions are pixels.</summary>
    public sealed class TooltipPanel : MonoBehaviour
    {
        [SerializeField, Required, Tooltip("Fits itself to the label, with its pivot at the bottom left. Nothing in it may catch rays.")]
        private RectTransform box = null!;

        [SerializeField, Required] private Text label = null!;

        [SerializeField, BoxGroup("Seconds"), Slider(0, 2)] private float delay = 0.5f;

        [SerializeField, BoxGroup("Seconds"), Slider(0, 2), Tooltip("For this long after one tooltip, the next opens at once.")]
        private float grace = 0.3f;

        [SerializeField, BoxGroup("Pixels"), MinValue(0)] private float gap = 6;
        [SerializeField, BoxGroup("Pixels"), MinValue(0)] private float cursorSize = 24;

        private readonly Vector3[] corners = new Vector3[4];
        private TooltipTimer<TooltipSource>? timer;

        public TooltipTimer<TooltipSource> Timer => timer ??= new TooltipTimer<TooltipSource>(delay, grace);

        private void LateUpdate()
        {
            var source = Timer.Shown(Time.unscaledTime);
            var text = source != null ? source.Text : null;
            box.gameObject.SetActive(!string.IsNullOrEmpty(text));
            if (source == null || string.IsNullOrEmpty(text))
                return;

            // Layout would otherwise wait for the end of the frame, and the box would be placed by its old size.
            label.text = text;
            LayoutRebuilder.ForceRebuildLayoutImmediate(box);

            var anchor = Timer.By == Attention.Pointer
                ? new Area(source.Pointer.x, source.Pointer.y - cursorSize, cursorSize, cursorSize)
                : AreaOf((RectTransform)source.transform);
            var (size, safe) = (AreaOf(box), Screen.safeArea);
            var place = TooltipPlacement.Place(size.Width, size.Height, anchor, new Area(safe.x, safe.y, safe.width, safe.height), gap);
            box.position = new Vector3(place.Left, place.Bottom, 0);
        }

        private Area AreaOf(RectTransform rect)
        {
            rect.GetWorldCorners(corners);
            return new Area(corners[0].x, corners[0].y, corners[2].x - corners[0].x, corners[2].y - corners[0].y);
        }
    }
}
