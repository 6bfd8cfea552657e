namespace Skirmish.Tooltips
{
    public enum Attention { Pointer, Keyboard }

    /// <summary>Decides whose tooltip shows, and when. It knows no engine: times are seconds on any clock.</summary>
    public sealed class TooltipTimer<T>
        where T : class
    {
        private readonly float delay, grace;
        private T? current;
        private float showsAt, warmUntil = float.NegativeInfinity;

        /// <param name="delay">How long attention must rest on a control.</param>
        /// <param name="grace">For this long after one tooltip has closed, the next opens with no delay.</param>
        public TooltipTimer(float delay, float grace) => (this.delay, this.grace) = (delay, grace);

        /// <summary>What reached the present control last.</summary>
        public Attention By { get; private set; }

        public T? Shown(float now) => now >= showsAt ? current : null;

        /// <summary>The latest control wins, whichever of pointer and keyboard reached it.</summary>
        public void Enter(T control, Attention by, float now)
        {
            if (!ReferenceEquals(control, current))
                showsAt = Shown(now) != null || now <= warmUntil ? now : now + delay;
            (current, By) = (control, by);
        }

        /// <summary>The pointer's leaving does not close what the keyboard has opened, nor the other way round.</summary>
        public void Leave(T control, Attention by, float now)
        {
            if (!ReferenceEquals(control, current) || by != By)
                return;
            if (Shown(now) != null)
                warmUntil = now + grace;
            current = null;
        }

        /// <summary>Closes the tooltip until a control is entered again, which then waits the whole delay.</summary>
        public void Dismiss() => (current, warmUntil) = (null, float.NegativeInfinity);
    }
}
