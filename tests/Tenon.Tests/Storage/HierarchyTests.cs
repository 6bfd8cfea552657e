using UnityEngine;
using static Tenon.Tests.Storage.UnitySaver;

namespace Tenon.Tests.Storage;

internal sealed partial class HierarchyTests
{
    [Test]
    public void Every_level_is_saved_once_even_where_the_last_class_declares_nothing()
    {
        var original = new Last { table = { ["a"] = new Vector3(1, 2, 3) }, Level = 4, queue = new([5]) };
        var (file, loaded) = (Save(original), Reload(original));
        Assert.That(file.Keys.Select(key => key.Split('.')[0]).Distinct(), Are.These("tenon_table", "tenon_Level", "tenon_queue"));
        Assert.That((loaded.table["a"].y, loaded.Level, loaded.queue.Single()), Is.EqualTo((2f, 4, 5)));
    }

    [Test]
    public void A_base_class_of_another_package_keeps_its_explicit_callbacks()
    {
        var last = new Last();
        Load(Save(last), last);
        Assert.That(last.Calls, Are.These("foreign before", "foreign after"));
    }

    [Test]
    public void Own_callbacks_run_before_all_is_stored_and_after_all_is_loaded()
    {
        var loaded = Reload(new WithCallbacks());
        Assert.That(loaded.Calls, Are.These("foreign after", "loaded 1 and 1"));

        var copy = new WithCallbacks();
        Serializer.FromJsonInto(Serializer.ToJson(new WithCallbacks()), copy);
        Assert.That(copy.Calls, Are.These("foreign after", "loaded 1 and 1"));
    }

    internal abstract class Foreign : MonoBehaviour, ISerializationCallbackReceiver
    {
        [NonSerialized] public readonly List<string> Calls = [];

        void ISerializationCallbackReceiver.OnBeforeSerialize() => Calls.Add("foreign before");

        void ISerializationCallbackReceiver.OnAfterDeserialize() => Calls.Add("foreign after");
    }

    [TenonSerializable]
    internal abstract partial class Table<T> : Foreign
    {
        [Serialize] public Dictionary<string, T> table = [];

        [Serialize] public virtual int Level { get; set; }
    }

    internal abstract class Between : Table<Vector3>
    {
    }

    [TenonSerializable]
    internal partial class Middle : Between
    {
        [Serialize] public Queue<int> queue = [];
    }

    internal sealed class Last : Middle
    {
    }

    [TenonSerializable]
    internal sealed partial class WithCallbacks : Middle, ISerializationCallbackReceiver
    {
        public void OnBeforeSerialize() => (table["set"], queue) = (default, new([1]));

        public void OnAfterDeserialize() => Calls.Add($"loaded {table.Count} and {queue.Count}");
    }
}
