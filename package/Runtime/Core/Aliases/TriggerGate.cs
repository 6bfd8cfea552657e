using System;
using System.Collections.Generic;

namespace Tenon.Aliasing
{
    /// <summary>Decides when a trigger fires. A condition that is missing or throws keeps it shut, and is reported once.</summary>
    internal sealed class TriggerGate
    {
        private readonly Action<string, Exception?> _report;
        private int _reported = -1;
        private bool _wasOpen;

        public TriggerGate(Action<string, Exception?> report) => _report = report;

        public bool HasFired { get; private set; }

        /// <summary>Whether to fire now.</summary>
        /// <param name="conditions">What must all hold.</param>
        /// <param name="scope">Where they look aliases up.</param>
        /// <param name="isOnce">Whether it fires only once.</param>
        /// <param name="isPolled">Whether it is asked in each frame, and so fires only when the conditions begin to hold.</param>
        public bool Passes(IReadOnlyList<AliasCondition?> conditions, AliasScope scope, bool isOnce, bool isPolled)
        {
            if (isOnce && HasFired)
                return false;
            var wasOpen = _wasOpen;
            _wasOpen = AreMet(conditions, scope);
            var fires = _wasOpen && !(isPolled && wasOpen);
            HasFired |= fires;
            return fires;
        }

        public void Rearm() => (HasFired, _wasOpen) = (false, false);

        private bool AreMet(IReadOnlyList<AliasCondition?> conditions, AliasScope scope)
        {
            for (var i = 0; i < conditions.Count; i++)
            {
                try
                {
                    if (conditions[i] is not { } condition)
                        return Fault(i, "is empty, or its class is missing.", null);
                    if (!condition.IsMet(scope))
                        return false;
                }
                catch (Exception error)
                {
                    return Fault(i, $"({conditions[i]!.GetType().Name}) failed: {error.Message}", error is TenonException ? null : error);
                }
            }

            _reported = -1;
            return true;
        }

        private bool Fault(int index, string text, Exception? error)
        {
            if (_reported != index)
                _report(FormattableString.Invariant($"Condition {index} {text}"), error);
            _reported = index;
            return false;
        }
    }
}
