using System;
using System.Collections.Generic;
using System.Runtime.CompilerServices;

namespace UnityEngine
{
    /// <summary>Values by id and type. Like Unity's native storage, it allocates nothing to change a value that it has.</summary>
    internal sealed partial class Slots
    {
        private readonly Dictionary<(int, Type), object> _boxes = new Dictionary<(int, Type), object>();

        public T Get<T>(int id) => _boxes.TryGetValue((id, typeof(T)), out var box) ? ((StrongBox<T>)box).Value : default;

        public void Set<T>(int id, T value)
        {
            if (!_boxes.TryGetValue((id, typeof(T)), out var box))
                _boxes.Add((id, typeof(T)), box = new StrongBox<T>());
            ((StrongBox<T>)box).Value = value;
        }
    }
}
