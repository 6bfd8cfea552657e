using System;
using System.Collections.Generic;
using Tenon.Aliasing;

namespace Tenon
{
    /// <summary>
    /// Aliases and their objects. A name that a scope does not define is looked up in its parent, so two quests can each have their
    /// own "Target" and share "Player". Look-ups allocate nothing. Use all scopes from one thread.
    /// </summary>
    public sealed class AliasScope
    {
        /// <summary>Listeners that answer each other's changes for more rounds are taken to contradict each other.</summary>
        private const int MaxRounds = 1000;

        private static readonly List<AliasScope> Shared = new() { new AliasScope() };

        private readonly Dictionary<AliasId, Members> _byId = new();

        // Listeners may define aliases while these are walked, which a dictionary does not allow.
        private readonly List<Members> _groups = new();
        private readonly Queue<(AliasId Id, object Member, bool HasJoined, int Round)> _news = new();
        private readonly AliasScope? _parent;
        private Action<AliasId, object>? _joined;
        private Action<AliasId, object>? _left;
        private bool _hearsParent;

        // That of the change which is being announced, from 1; otherwise 0.
        private int _round;

        /// <summary>Creates a scope that no table fills, for a test or for one run of a quest.</summary>
        /// <param name="parent">Where the names that it does not define are looked up.</param>
        public AliasScope(AliasScope? parent = null) => _parent = parent;

        /// <summary>Raised after an object has joined an alias that this scope sees.</summary>
        public event Action<AliasId, object>? Joined
        {
            add => Listen(ref _joined, _joined + value);
            remove => Listen(ref _joined, _joined - value);
        }

        /// <summary>
        /// Raised after an object has left an alias that this scope sees. For a destroyed one that is in <see cref="RemoveDestroyed"/>.
        /// </summary>
        public event Action<AliasId, object>? Left
        {
            add => Listen(ref _left, _left + value);
            remove => Listen(ref _left, _left - value);
        }

        /// <summary>The scope of tables that name none, and the parent of all named scopes.</summary>
        public static AliasScope Global => Shared[0];

        /// <summary>The name that tables know it by; empty for any other scope.</summary>
        public string Name { get; private set; } = "";

        /// <summary>The scope of the tables with this name, in any letter case; <see cref="Global"/> for no name.</summary>
        public static AliasScope Named(string? name)
        {
            name = name?.Trim();
            foreach (var scope in Shared)
            {
                if (new AliasId(scope.Name) == name)
                    return scope;
            }

            Shared.Add(new AliasScope(Global) { Name = name! });
            return Shared[Shared.Count - 1];
        }

        /// <summary>Takes an object out of every alias of the global and the named scopes, as when it returns to a pool.</summary>
        public static void RemoveEverywhere(object member)
        {
            var whole = WholeOf(member);
            for (var i = 0; i < Shared.Count; i++)
            {
                for (var j = 0; j < Shared[i]._groups.Count; j++)
                    Shared[i]._groups[j].Remove(whole);
            }
        }

        /// <summary>Whether this scope or a parent has the alias, with objects or without.</summary>
        public bool IsDefined(AliasId id) => Find(id) != null;

        /// <summary>Gives this scope an alias of its own, which hides a parent's. Nothing happens if it has it already.</summary>
        /// <exception cref="TenonException">The id is empty.</exception>
        public void Define(AliasId id) => Own(id);

        /// <summary>
        /// Puts an object into an alias, which is defined here unless a parent has it. A component stands for its GameObject. Returns
        /// false if it was there already, or is destroyed.
        /// </summary>
        /// <exception cref="TenonException">The id is empty.</exception>
        public bool Add(AliasId id, object member)
        {
            var (whole, group) = (WholeOf(member), Find(id) ?? Own(id));
            return !AliasEngine.IsDestroyed(whole) && group.Add(whole);
        }

        /// <summary>Takes an object out of an alias. Returns false if it was not there.</summary>
        public bool Remove(AliasId id, object member) => Find(id)?.Remove(WholeOf(member)) == true;

        /// <summary>Whether an object, or the GameObject of a component, is in an alias.</summary>
        /// <exception cref="TenonException">The alias is not defined.</exception>
        public bool Contains(AliasId id, object member) => Require(id).Contains(WholeOf(member)) && !AliasEngine.IsDestroyed(member);

        /// <summary>The first object of an alias that is a <typeparamref name="T"/>, or its component of that type; else null.</summary>
        /// <exception cref="TenonException">The alias is not defined.</exception>
        public T? First<T>(AliasId id)
            where T : class
        {
            var items = All<T>(id).GetEnumerator();
            return items.MoveNext() ? items.Current : null;
        }

        /// <summary>For each object of an alias, itself or its first component of the type. Those with neither are left out.</summary>
        /// <exception cref="TenonException">The alias is not defined.</exception>
        public AliasGroup<T> All<T>(AliasId id)
            where T : class => new AliasGroup<T>(Require(id));

        /// <summary>
        /// Lets go of this scope's destroyed objects, which look-ups skip anyway, and raises <see cref="Left"/> for them. While any
        /// table is enabled, this is done in each frame for the global and the named scopes.
        /// </summary>
        public void RemoveDestroyed()
        {
            for (var i = 0; i < _groups.Count; i++)
                _groups[i].RemoveDestroyed();
            Deliver();
        }

        internal static void RemoveAllDestroyed()
        {
            for (var i = 0; i < Shared.Count; i++)
                Shared[i].RemoveDestroyed();
        }

        /// <summary>Forgets objects, listeners and names. The scopes stay, since static fields may still hold them.</summary>
        internal static void ResetShared()
        {
            foreach (var scope in Shared)
            {
                scope._byId.Clear();
                scope._groups.Clear();
                scope._news.Clear();
                (scope._joined, scope._left, scope._hearsParent) = (null, null, false);
            }
        }

        internal static object WholeOf(object member) =>
            AliasEngine.Current.WholeOf(member ?? throw new ArgumentNullException(nameof(member)));

        internal Members Require(AliasId id) => Find(id) ?? throw new TenonException(WhyUndefined(id));

        internal string WhyUndefined(AliasId id) => id.IsEmpty ? "No alias is set."
            : $"No loaded table defines the alias '{id}'{(Name.Length == 0 ? "" : $" in the scope '{Name}' or globally")}.";

        internal Members Own(AliasId id)
        {
            if (id.IsEmpty)
                throw new TenonException(WhyUndefined(id));
            if (!_byId.TryGetValue(id, out var group))
            {
                _byId.Add(id, group = new Members(this, id));
                _groups.Add(group);
            }

            return group;
        }

        internal Members? Find(AliasId id) => _byId.TryGetValue(id, out var group) ? group : _parent?.Find(id);

        // A change that a listener makes waits its turn. Otherwise the listeners after that one would hear the two in reverse.
        internal void Announce(AliasId id, object member, bool hasJoined)
        {
            _news.Enqueue((id, member, hasJoined, _round + 1));
            Deliver();
        }

        // What a listener's exception leaves in the queue is told with the next change, or in the next frame.
        private void Deliver()
        {
            if (_round > 0)
                return;
            try
            {
                while (_news.TryDequeue(out var change))
                {
                    if ((_round = change.Round) > MaxRounds)
                    {
                        _news.Clear();
                        throw new TenonException($"The listeners of the alias '{change.Id}' go on changing it without end.");
                    }

                    (change.HasJoined ? _joined : _left)?.Invoke(change.Id, change.Member);
                }
            }
            finally
            {
                _round = 0;
            }
        }

        // A parent holds a child only while the child has listeners, so that a finished quest's scope can be collected.
        private void Listen(ref Action<AliasId, object>? listeners, Action<AliasId, object>? changed)
        {
            listeners = changed;
            if (_parent == null || _hearsParent == (_joined != null || _left != null))
                return;
            _hearsParent = !_hearsParent;
            if (_hearsParent)
            {
                _parent.Joined += OnParentJoined;
                _parent.Left += OnParentLeft;
            }
            else
            {
                _parent.Joined -= OnParentJoined;
                _parent.Left -= OnParentLeft;
            }
        }

        private void OnParentJoined(AliasId id, object member)
        {
            if (!_byId.ContainsKey(id))
                _joined?.Invoke(id, member);
        }

        private void OnParentLeft(AliasId id, object member)
        {
            if (!_byId.ContainsKey(id))
                _left?.Invoke(id, member);
        }
    }
}
