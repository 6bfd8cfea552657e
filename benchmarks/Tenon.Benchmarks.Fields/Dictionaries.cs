using System;
using System.Collections.Generic;
using System.Linq;
using UnityEngine;

namespace Tenon.Benchmarks;

/// <summary>A save and a load of 1,000 entries, through the generated callbacks and through the pair that people write by hand.</summary>
internal static partial class Dictionaries
{
    public static void Run()
    {
        Compare("string to int", i => "item " + i, i => i);
        Compare("int to float", i => 7 * i, i => i / 2f);
        Compare("asset to int", _ => new Texture(), i => i);
    }

    private static void Compare<TKey, TValue>(string name, Func<int, TKey> key, Func<int, TValue> value)
    {
        var entries = Enumerable.Range(0, 1000).ToDictionary(key, value);
        var (generated, byHand) = (new Generated<TKey, TValue> { map = new(entries) }, new ByHand<TKey, TValue> { Map = new(entries) });
        Duel.Print(name, 50, () => SaveAndLoad(generated), () => SaveAndLoad(byHand),
            ((ISerializationCallbackReceiver)generated).OnBeforeSerialize);
        if (!generated.map.SequenceEqual(entries) || !byHand.Map.SequenceEqual(entries))
            throw new InvalidOperationException("A dictionary did not come back as it was.");
    }

    private static void SaveAndLoad(ISerializationCallbackReceiver target)
    {
        target.OnBeforeSerialize();
        target.OnAfterDeserialize();
    }

    [TenonSerializable]
    private sealed partial class Generated<TKey, TValue> : ScriptableObject
    {
        [Serialize] public Dictionary<TKey, TValue> map;
    }

    private sealed class ByHand<TKey, TValue> : ScriptableObject, ISerializationCallbackReceiver
    {
        private readonly List<TKey> _keys = [];
        private readonly List<TValue> _values = [];

        public Dictionary<TKey, TValue> Map { get; set; }

        public void OnBeforeSerialize()
        {
            _keys.Clear();
            _values.Clear();
            foreach (var pair in Map)
            {
                _keys.Add(pair.Key);
                _values.Add(pair.Value);
            }
        }

        public void OnAfterDeserialize()
        {
            Map.Clear();
            for (var i = 0; i < _keys.Count; i++)
                Map[_keys[i]] = _values[i];
        }
    }
}
