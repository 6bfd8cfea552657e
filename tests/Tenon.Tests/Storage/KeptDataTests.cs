using UnityEngine;
using static Tenon.Tests.Storage.UnitySaver;

namespace Tenon.Tests.Storage;

/// <summary>What loading one object must not cost another, a later save or a constructor.</summary>
internal sealed partial class KeptDataTests
{
    private static readonly Dictionary<string, object> EmptyFile = [];

    [Test]
    public void Loading_leaves_a_shared_collection_alone()
    {
        var one = Reload(new Sharing { map = new Dictionary<string, int> { ["one"] = 1 }, set = [1], list = [1] });
        var two = Reload(new Sharing { map = new Dictionary<string, int> { ["two"] = 2 }, set = [2], list = [2] });
        Assert.That((one.map.Keys.Single(), one.set.Single(), one.list.Single(), two.map["TWO"]), Is.EqualTo(("one", 1, 1, 2)));
        Assert.That((Sharing.Map.Count, Sharing.Set.Count, Sharing.List.Count), Is.EqualTo((0, 0, 0)));
    }

    [Test]
    public void Two_members_that_were_given_one_collection_load_their_own_rows()
    {
        var target = new Sharing { set = [1], other = [] };
        var file = Save(target);
        target.other = target.set;
        Load(file, target);
        Assert.That((target.set.Count, target.other.Count), Is.EqualTo((1, 0)));
    }

    [Test]
    public void A_read_only_member_keeps_the_collection_that_it_made()
    {
        var target = new Sharing();
        var own = target.own;
        Load(Save(new Sharing { own = { 4 } }), target);
        Assert.That((ReferenceEquals(own, target.own), own.Single()), Is.EqualTo((true, 4)));
    }

    [TestCase(true)]
    [TestCase(false)]
    public void Rows_whose_keys_threw_outlive_a_later_edit(bool isLoadedByThen)
    {
        Item a = new() { id = "a" }, b = new() { id = "b" };
        var file = Save(new Keyed { map = { [new Key { item = a }] = 1, [new Key { item = b }] = 2 } });
        a.id = b.id = null;
        var loaded = Load<Keyed>(file);
        Assert.That(loaded.map, Is.Empty);
        if (isLoadedByThen)
            (a.id, b.id) = ("a", "b");
        loaded.map[new Key { item = new Item { id = "c" } }] = 3;
        file = Save(loaded);
        (a.id, b.id) = ("a", "b");
        Assert.That(Load<Keyed>(file).map.Values, Are.These(1, 2, 3));
    }

    [Test]
    public void An_empty_list_that_a_file_lacks_is_not_null() => Assert.That(Load<Listing>(EmptyFile).Items, Is.Empty);

    [Test]
    public void A_subclass_keeps_what_its_constructor_gives_an_inherited_member() =>
        Assert.That(Load<Constructed>(EmptyFile).level, Is.EqualTo(5));

    [Test]
    public void Private_callbacks_of_each_level_run() => Assert.That(Reload(new Lower()).Calls, Are.These("upper", "lower"));

    [Test]
    public void An_override_that_its_base_calls_runs_once() => Assert.That(Reload(new Overriding()).Calls, Are.These("explicit", "own"));

    [TenonSerializable]
    internal sealed partial class Sharing : MonoBehaviour
    {
        public static readonly Dictionary<string, int> Map = new(StringComparer.OrdinalIgnoreCase);
        public static readonly HashSet<int> Set = [];
        public static readonly List<int> List = [];

        [Serialize] public readonly HashSet<int> own = [];
        [Serialize] public IReadOnlyDictionary<string, int> map = Map;
        [Serialize] public HashSet<int> set = Set, other;
        [Serialize] public IReadOnlyList<int> list = List;
    }

    internal sealed class Item : ScriptableObject
    {
        public string id;
    }

    [Serializable]
    internal struct Key : IEquatable<Key>
    {
        public Item item;

        public readonly bool Equals(Key other) => item.id == other.item.id;

        public override readonly bool Equals(object obj) => obj is Key other && Equals(other);

        public override readonly int GetHashCode() => item.id.Length;
    }

    [TenonSerializable]
    internal sealed partial class Keyed : MonoBehaviour
    {
        [Serialize] public Dictionary<Key, int> map = [];
    }

    [TenonSerializable]
    internal sealed partial class Listing : MonoBehaviour
    {
        [Serialize] public List<int> Items { get; set; } = new();
    }

    [TenonSerializable]
    internal partial class Upper : MonoBehaviour
    {
        [NonSerialized] public readonly List<string> Calls = [];
        [Serialize] public int? level;

        private void OnAfterDeserialize() => Calls.Add("upper");
    }

    [TenonSerializable]
    internal sealed partial class Lower : Upper
    {
        private void OnAfterDeserialize() => Calls.Add("lower");
    }

    internal sealed class Constructed : Upper
    {
        public Constructed()
        {
            level = 5;
            KeepInitialValues();
        }
    }

    internal class Forwarding : MonoBehaviour, ISerializationCallbackReceiver
    {
        [NonSerialized] public readonly List<string> Calls = [];

        void ISerializationCallbackReceiver.OnBeforeSerialize()
        {
        }

        void ISerializationCallbackReceiver.OnAfterDeserialize()
        {
            Calls.Add("explicit");
            OnAfterDeserialize();
        }

        protected virtual void OnAfterDeserialize()
        {
        }
    }

    [TenonSerializable]
    internal sealed partial class Overriding : Forwarding
    {
        [Serialize] public int? level;

        protected override void OnAfterDeserialize() => Calls.Add("own");
    }
}
