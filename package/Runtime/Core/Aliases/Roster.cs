using System;
using System.Collections.Generic;
using System.Linq;

namespace Tenon.Aliasing
{
    /// <summary>
    /// What one table or entity has put into a scope, so that it can be taken out again. Nothing here throws: a bad entry or a
    /// listener's exception is reported, and the rest go on.
    /// </summary>
    internal sealed class Roster
    {
        private readonly AliasScope _scope;
        private readonly Action<string, Exception?> _report;
        private readonly HashSet<Members> _defined = new();
        private readonly List<(Members Group, object Marker)> _markers = new();
        private readonly Dictionary<Seat, Members> _held = new();
        private int _pruneAt;
        private bool _isUnloaded;

        public Roster(AliasScope scope, Action<string, Exception?> report) => (_scope, _report) = (scope, report);

        /// <summary>Defines the aliases of a table, and adds their objects. A marker only keeps a place for what it spawns.</summary>
        public void Load(IReadOnlyList<(string? Name, IReadOnlyList<object?> Objects)> entries, Func<object, bool> isMarker)
        {
            // All names come first, since a listener may look up another alias of the table.
            var groups = entries.Select((entry, index) => Define(entry.Name?.Trim(), index)).ToArray();
            for (var i = 0; i < entries.Count; i++)
            {
                for (var j = 0; groups[i] is { } group && j < entries[i].Objects.Count; j++)
                {
                    if (entries[i].Objects[j] is not { } member || AliasEngine.IsDestroyed(member))
                        _report(FormattableString.Invariant($"Object {j} of the alias '{group.Id}' is missing, and was left out."), null);
                    else if (isMarker(member))
                        _markers.Add((group, member));
                    else
                        Add(group, member);
                }
            }
        }

        /// <summary>Adds an object to aliases that tables define.</summary>
        public void Join(IReadOnlyList<AliasId> ids, object member)
        {
            for (var i = 0; i < ids.Count; i++)
            {
                if (ids[i].IsEmpty)
                    _report(FormattableString.Invariant($"Alias {i} is not set."), null);
                else
                    Add(_scope.Find(ids[i]) ?? _scope.Own(ids[i]), member);
            }
        }

        /// <summary>Adds a new object to every alias that lists a marker.</summary>
        public void HandOver(object marker, object spawned)
        {
            // A spawner can run for hours, and what has died must not pile up.
            if (_held.Count > _pruneAt)
            {
                Array.ForEach(_held.Keys.Where(seat => seat.Member == null).ToArray(), seat => _held.Remove(seat));
                _pruneAt = (2 * _held.Count) + 8;
            }

            for (var i = 0; i < _markers.Count; i++)
            {
                if (ReferenceEquals(_markers[i].Marker, marker))
                    Add(_markers[i].Group, spawned);
            }
        }

        /// <summary>
        /// Takes out, for good, what no other roster holds. The names stay defined, so that code which runs while a scene closes finds
        /// them.
        /// </summary>
        public void Unload()
        {
            var held = _held.ToArray();
            _isUnloaded = true;
            _held.Clear();
            _markers.Clear();
            foreach (var group in _defined)
                group.HasHadMembers &= --group.Tables > 0;
            _defined.Clear();
            foreach (var (seat, group) in held)
            {
                if (--seat.Holders == 0 && seat.Member is { } member)
                    Guard(group, () => group.Remove(member));
            }
        }

        private Members? Define(string? name, int index)
        {
            if (string.IsNullOrEmpty(name))
            {
                _report(FormattableString.Invariant($"Entry {index} has no name, and was left out."), null);
                return null;
            }

            var group = _scope.Own(name);
            if (!_defined.Add(group))
                _report($"The alias '{name}' is listed twice. It has the objects of both entries.", null);
            else if (group.Tables++ == 0)
                group.HasHadMembers = _scope.First<object>(name) != null;
            return group;
        }

        private void Add(Members group, object member)
        {
            // A listener may have disabled the table while it loads.
            if (_isUnloaded)
                return;
            if (group.SeatOf(member) is not { } taken)
                Guard(group, () => group.Add(member, seat => _held.Add(seat, group)));
            else if (_held.TryAdd(taken, group))
                taken.Holders++;
        }

        private void Guard(Members group, Action change)
        {
            try
            {
                change();
            }
            catch (Exception error)
            {
                _report($"A listener to the alias '{group.Id}' failed.", error);
            }
        }
    }
}
