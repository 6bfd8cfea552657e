using System;
using System.Collections.Generic;
using System.Linq;

namespace Tenon.Tests.Serialization
{
    /// <summary>Makes graphs with every kind of sharing and cycle. A seed gives the same graph on every runtime.</summary>
    internal sealed class RandomGraph
    {
        private readonly Dice _dice;
        private readonly Unit[] _units;
        private readonly List<object> _made = new();

        private RandomGraph(int seed, int size)
        {
            _dice = new Dice(seed);
            _units = Enumerable.Range(0, 1 + _dice.Next(size)).Select(_ => new Unit()).ToArray();
        }

        public static Unit Create(int seed, int size)
        {
            var graph = new RandomGraph(seed, size);
            foreach (var unit in graph._units)
                graph.Fill(unit);
            return graph._units[0];
        }

        private void Fill(Unit unit)
        {
            unit.name = _dice.Next(8) == 0 ? null : Text();
            unit.gold = (long)_dice.Bits() >> _dice.Next(64);
            unit.weight = BitConverter.Int64BitsToDouble((long)_dice.Bits());
            unit.alive = _dice.Next(2) == 0;
            unit.element = (Element)(_dice.Next(4) - 1);
            unit.traits = (Traits)(_dice.Bits() & 0x8000000000000007);
            unit.position = Point();
            unit.level = _dice.Next(3) == 0 ? null : _dice.Next(1000);
            unit.friend = AnyUnit();
            unit.squad = Shared(() => Some(AnyUnit).ToArray());
            unit.effects = Shared(() => Some(Effect).ToList());
            unit.byName = Shared(() => Some(Text).Distinct().ToDictionary(name => name, _ => AnyUnit()));
            unit.grudges =
                Shared(() => Some(AnyUnit).Where(other => other is not null).Distinct().ToDictionary(other => other, _ => Element.Storm));
            unit.immunities = Shared(() => new HashSet<Element>(Some(() => (Element)_dice.Next(3))));
            unit.orders = Shared(() => new Queue<Unit>(Some(AnyUnit)));
            unit.formation = Shared(() => new[,] { { AnyUnit() }, { AnyUnit() } });
            unit.feud = (AnyUnit(), new decimal((int)_dice.Bits(), (int)_dice.Bits(), _dice.Next(9), unit.alive, (byte)_dice.Next(29)));
            unit.portrait = Shared(() => Some(() => (byte)_dice.Bits()).ToArray());
            unit.anything = Anything();
        }

        private object Anything() => _dice.Next(9) switch
        {
            0 => Text(),
            1 => _dice.Next(100),
            2 => (long)_dice.Next(100),
            3 => _dice.Next(100) / 4.0,
            4 => Element.Ice,
            5 => Shared(() => new List<object> { Anything(), AnyUnit() }),
            6 => Shared(() => new Dictionary<string, object> { [Text()] = Anything() }),
            7 => _made.Count == 0 ? null : _made[_dice.Next(_made.Count)],
            _ => Effect(),
        };

        private IEffect Effect() => _dice.Next(4) switch
        {
            0 => Shared(() => new Burn { damage = _dice.Next(100) }),
            1 => Shared(() => new Chain { next = Effect() }),
            2 => Point(),
            _ => AnyUnit(),
        };

        private Point Point() => new() { x = BitConverter.Int32BitsToSingle((int)_dice.Bits()), y = _dice.Next(100) };

        private Unit AnyUnit() => _dice.Next(4) == 0 ? null : _units[_dice.Next(_units.Length)];

        private string Text() =>
            string.Concat(
                Some(() => _dice.Pick("a", "$", "$id", "$type", "\"", "\\", "\n", "\0", "é", "剣", "\U0001F5E1", "\uD800", "{", " ")));

        private List<T> Some<T>(Func<T> make) => Enumerable.Range(0, _dice.Next(4)).Select(_ => make()).ToList();

        /// <summary>Null, an object made earlier, or a new one.</summary>
        private T Shared<T>(Func<T> make)
            where T : class
        {
            var choice = _dice.Next(6);
            if (choice < 3)
                return choice < 2 ? null : _made.OfType<T>().LastOrDefault();
            var made = make();
            _made.Add(made);
            return made;
        }
    }

    /// <summary>SplitMix64, since System.Random promises no sequence.</summary>
    internal sealed class Dice
    {
        private ulong _state;

        public Dice(int seed) => _state = (ulong)seed;

        public ulong Bits()
        {
            var bits = _state += 0x9E3779B97F4A7C15;
            bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
            bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
            return bits ^ (bits >> 31);
        }

        public int Next(int below) => (int)(Bits() % (ulong)below);

        public T Pick<T>(params T[] choices) => choices[Next(choices.Length)];
    }
}
