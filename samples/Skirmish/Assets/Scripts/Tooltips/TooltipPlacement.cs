using System;

namespace Skirmish.Tooltips
{
    /// <summary>A rectangle in pixels, with y upwards as on Unity's screen.</summary>
    public readonly struct Area
    {
        public Area(float left, float bottom, float width, float height) => (Left, Bottom, Width, Height) = (left, bottom, width, height);

        public float Left { get; }

        public float Bottom { get; }

        public float Width { get; }

        public float Height { get; }

        public float Right => Left + Width;

        public float Top => Bottom + Height;
    }

    /// <summary>Decides where a tooltip goes. It knows no engine.</summary>
    public static class TooltipPlacement
    {
        /// <summary>
        /// Below <paramref name="anchor"/>, which is the cursor or a control, or above it where there is more room; then pushed onto
        /// the screen. Of a tooltip that is larger than the screen, the start of the text stays visible.
        /// </summary>
        public static Area Place(float width, float height, Area anchor, Area screen, float gap)
        {
            var (roomBelow, roomAbove) = (anchor.Bottom - gap - screen.Bottom, screen.Top - anchor.Top - gap);
            var bottom = height <= roomBelow || roomBelow >= roomAbove ? anchor.Bottom - gap - height : anchor.Top + gap;
            return new Area(
                Math.Max(screen.Left, Math.Min(anchor.Left, screen.Right - width)),
                Math.Min(screen.Top - height, Math.Max(bottom, screen.Bottom)),
                width, height);
        }
    }
}
