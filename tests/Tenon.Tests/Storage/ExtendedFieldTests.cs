using System.Globalization;
using UnityEngine;
using static Tenon.Tests.Storage.UnitySaver;

namespace Tenon.Tests.Storage;

internal sealed class ExtendedFieldTests
{
    private static readonly Guid Id = Guid.Parse("11111111-2222-3333-4444-555555555555");

    public static Samples Filled()
    {
        var samples = new Samples
        {
            plain = 1,
            points = { new Vector3(1, 2, 3) },
            resist = { [Element.Ice] = 0.5f, [Element.Fire] = float.NaN },
            lists = { ["a"] = [1, 2], ["B"] = [] },
            deep = { [Id] = new() { [1] = 1.50m, [2] = null } },
            byTuple = new Dictionary<(int, string), Queue<DateTime>>
            {
                [(1, "x")] = new(
                [new DateTime(2030, 1, 2, 3, 4, 5, DateTimeKind.Utc), default])
            },
            pouches = { ["left"] = new Pouch { tags = { "gold", "old" } } },
            numbers = { 3, 1, 2 },
            spans = { TimeSpan.FromDays(1.5), TimeSpan.FromTicks(-1) },
            stack = new(["bottom", "top"]),
            chain = new([Huge.Top, Huge.None]),
            maybes = new List<int?> { 1, null },
            nested = { new() { "a" }, new() },
            jagged = [[1], [2, 3]],
            grid = new[,] { { 1, 2, 3 }, { 4, 5, 6 } },
            cube = new List<Guid>[,,] { { { [Id], [] } }, { { [], [Guid.Empty, Id] } } },
            wide = (1, 2, 3, 4, 5, 6, 7, Id, "nine"),
            pair = new(-0.1m, new("type", typeof(Dictionary<string, Pouch[]>))),
            when = new DateTimeOffset(2030, 1, 2, 3, 4, 5, TimeSpan.FromHours(5.5)),
            Title = "title",
            GetOnly = { Element.Ice },
            Secret = 7,
        };
        samples.readOnly.Enqueue(Element.Ice);
        return samples;
    }

    [TestCase("en-US")]
    [TestCase("tr-TR")]
    public void Every_kind_comes_back_whatever_it_is_nested_in(string culture)
    {
        var (before, original) = (CultureInfo.CurrentCulture, Filled());
        var expected = Serializer.ToJson(Filled());
        CultureInfo.CurrentCulture = new CultureInfo(culture);
        try
        {
            var loaded = Reload(original);
            Assert.That(Serializer.ToJson(loaded), Is.EqualTo(expected));
            Assert.That(loaded.lists.ContainsKey("b"), "the comparer is kept");
            Assert.That(Save(loaded)["tenon_pair.item1"], Is.EqualTo("-0.1"));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Test]
    public void The_stored_form_is_the_documented_one()
    {
        var expected = new Dictionary<string, object>
        {
            ["plain"] = 1,
            ["tenon_resist.Array.data[0].key"] = Element.Ice,
            ["tenon_resist.Array.data[0].value"] = 0.5f,
            ["tenon_deep.Array.data[0].key"] = "11111111-2222-3333-4444-555555555555",
            ["tenon_deep.Array.data[0].value.Array.data[0].value.hasValue"] = true,
            ["tenon_deep.Array.data[0].value.Array.data[0].value.value"] = "1.50",
            ["tenon_byTuple.Array.data[0].key.item2"] = "x",
            ["tenon_byTuple.Array.data[0].value.Array.data[0]"] = "2030-01-02T03:04:05.0000000Z",
            ["tenon_pouches.Array.data[0].value.tenon_tags.Array.data[1]"] = "old",
            ["tenon_spans.Array.data[1]"] = "1.12:00:00",
            ["tenon_stack.Array.data[0]"] = "bottom",
            ["tenon_chain.Array.data[0]"] = 1UL << 63,
            ["tenon_jagged.Array.data[1].items.Array.data[1]"] = 3,
            ["tenon_grid.Array.data[1].items.Array.data[2]"] = 6,
            ["tenon_wide.item8.item2"] = "nine",
            ["tenon_pair.item2.value"] =
                "System.Collections.Generic.Dictionary`2[[System.String, mscorlib],[Tenon.Tests.Storage.Pouch[], Tenon.Tests]], mscorlib",
            ["tenon_when"] = "2030-01-02T03:04:05.0000000+05:30",
            ["tenon_effect.value"] = null,
            ["tenon_effect.target"] = null,
            ["tenon__secret"] = 7,
            ["tenon_Title"] = "title",
        };
        Assert.That(Save(Filled()),
            Is.SupersetOf(expected).And.Not.ContainKey("tenon_plain").And.Not.ContainKey("tenon_points.Array.size"));
    }

    [Test]
    public void An_override_is_one_value_and_the_rest_follows_the_prefab()
    {
        var prefab = Filled();
        var instance = Reload(prefab);
        instance.resist[Element.Ice] = 9;
        instance.grid[1, 1] = 50;
        var overrides = Overrides(instance, Save(prefab));
        Assert.That(overrides.Keys,
            Are.TheseInAnyOrder("tenon_resist.Array.data[0].value", "tenon_grid.Array.data[1].items.Array.data[1]"));

        prefab.resist[Element.Fire] = 2;
        prefab.grid = new[,] { { 1, 2, 3, 0 }, { 4, 5, 6, 7 } };
        var variant = Load<Samples>(Save(prefab).With(overrides));
        variant.Title = "nested";
        var nested = Load<Samples>(Save(prefab).With(overrides).With(Overrides(variant, Save(prefab).With(overrides))));
        Assert.That(nested.resist, Is.EquivalentTo(new Dictionary<Element, float> { [Element.Ice] = 9, [Element.Fire] = 2 }));
        Assert.That(nested.grid, Is.EqualTo(new[,] { { 1, 2, 3, 0 }, { 4, 50, 6, 7 } }));
        Assert.That(nested.Title, Is.EqualTo("nested"));
    }

    [Test]
    public void Unchanged_data_is_saved_as_it_was_and_rows_keep_their_places()
    {
        var file = Save(Filled());
        var loaded = Load<Samples>(file);
        Assert.That(Save(loaded), Is.EqualTo(file).AsCollection);

        // The dictionary now lists its keys in another order, and the set fills the hole that 3 left.
        loaded.lists = new(loaded.lists.Reverse()) { ["c"] = [] };
        loaded.numbers.Remove(3);
        loaded.numbers.Add(4);
        loaded.numbers.Add(3);
        loaded.stack.Push("new");
        Assert.That(Overrides(loaded, file).Keys, Are.TheseInAnyOrder(
            "tenon_lists.Array.size", "tenon_lists.Array.data[2].key", "tenon_lists.Array.data[2].value.Array.size",
            "tenon_numbers.Array.size", "tenon_numbers.Array.data[3]", "tenon_stack.Array.size", "tenon_stack.Array.data[2]"));
    }

    [Test]
    public void Saving_unchanged_data_allocates_nothing()
    {
        var samples = Filled();
        samples.effect = new Burn();

        // .NET's own sorted collections box a struct key until their code is optimized.
        samples.deep.Clear();
        samples.spans.Clear();
        samples.byAsset[new Texture()] = 1;
        ISerializationCallbackReceiver loaded = samples = Reload(samples);
        samples.resist = new(samples.resist.Reverse());
        loaded.OnBeforeSerialize();
        var before = GC.GetAllocatedBytesForCurrentThread();
        loaded.OnBeforeSerialize();
        Assert.That(GC.GetAllocatedBytesForCurrentThread() - before, Is.Zero);
    }

    [Test]
    public void Rows_with_a_repeated_or_null_key_are_kept_and_the_first_wins()
    {
        Texture first = new(), destroyed = new(), unassigned = new() { Id = 0 };
        UnityEngine.Object.DestroyImmediate(destroyed);
        var rows = new Texture[] { first, null, new() { Id = first.Id }, unassigned, destroyed, first };
        var file = Save(new Samples()).With(rows.SelectMany((key, i) => new Dictionary<string, object>
        {
            ["tenon_byAsset.Array.size"] = rows.Length,
            [$"tenon_byAsset.Array.data[{i}].key"] = key,
            [$"tenon_byAsset.Array.data[{i}].value"] = i,
        }));
        var loaded = Load<Samples>(file);
        int[] Values() => [.. Save(loaded).Where(pair => pair.Key.StartsWith("tenon_byAsset.Array.data", StringComparison.Ordinal))
            .Select(pair => pair.Value).OfType<int>()];
        Assert.That(loaded.byAsset.Values, Are.These(0, 4));
        Assert.That(Values(), Are.These(0, 1, 2, 3, 4, 5));

        loaded.byAsset[first] = 10;
        loaded.byAsset[new Texture()] = 11;
        Assert.That(Values(), Are.These(10, 1, 2, 3, 4, 5, 11));
        loaded.byAsset.Remove(first);
        Assert.That(Values(), Are.These(1, 3, 4, 11), "the repeats of a removed key go with it");
        Assert.That(Serializer.ToJson(loaded, new SerializerOptions { ExternalObjects = [] }), Does.Not.Contain("KeyComparer"));
    }

    [Test]
    public void A_row_that_the_inspector_has_just_added_stays()
    {
        var file = Save(new Samples { numbers = { 5 }, lists = { ["a"] = [1] } }).With(new Dictionary<string, object>
        {
            ["tenon_numbers.Array.size"] = 2,
            ["tenon_numbers.Array.data[1]"] = 5,
            ["tenon_lists.Array.size"] = 2,
            ["tenon_lists.Array.data[1].key"] = "A",
            ["tenon_lists.Array.data[1].value.Array.size"] = 0,
        });
        var loaded = Load<Samples>(file);
        Assert.That(loaded.lists["A"], Are.These(1));
        Assert.That(Save(loaded), Is.EquivalentTo(file));

        loaded.numbers.Add(6);
        Assert.That(Reload(loaded).numbers, Are.TheseInAnyOrder(5, 6));
    }

    [Test]
    public void Callbacks_that_run_again_and_again_pile_nothing_up()
    {
        var (samples, file) = (Filled(), Save(Filled()));
        for (var i = 0; i < 5; i++)
        {
            Save(samples);
            Load(Save(samples), samples);
            ((ISerializationCallbackReceiver)samples).OnAfterDeserialize();
        }

        Assert.That(Save(samples), Is.EqualTo(file).AsCollection);
    }

    [Test]
    public void What_code_changes_after_loading_is_in_the_next_save()
    {
        var samples = Reload(Filled());
        samples.deep[Id][2] = 4;
        samples.lists["a"].Add(3);
        samples.pouches["left"].tags.Remove("gold");
        samples.resist.Clear();
        (samples.jagged, samples.byTuple, samples.numbers, samples.grid) = (null, null, null, null);
        var next = Reload(samples);
        Assert.That((next.deep[Id][2], next.lists["a"].Count, next.pouches["left"].tags.Single()), Is.EqualTo((4m, 3, "old")));
        Assert.That(new System.Collections.IEnumerable[] { next.resist, next.jagged, next.byTuple, next.numbers, next.grid }, Is.All.Empty);
    }

    [Test]
    public void Keys_that_depend_on_assets_which_load_later_still_resolve()
    {
        Keyed one = new(), two = new();
        var file = Save(new Shelf { stock = new(ReferenceEqualityComparer.Instance) { [one] = 1, [two] = 2 } });
        var shelf = Load<Shelf>(file);
        (one.id, two.id) = ("sword", "shield");
        Assert.That((shelf.stock[one], shelf.stock[two]), Is.EqualTo((1, 2)));
    }

    [Test]
    public void A_former_name_loads_and_unreadable_text_is_reported_and_kept()
    {
        var file = new Dictionary<string, object>
        {
            ["tenon_hidden"] = 3,
            ["numbers.Array.size"] = 1,
            ["numbers.Array.data[0]"] = 8,
            ["tenon_pair.item1"] = "1,5",
            ["tenon_pair.item2.value"] = "Game.<b>Gone, Game",
            ["tenon_when"] = " 2030-12-31 18:00 ",
        };
        var loaded = Load<Samples>(file);
        Assert.That((loaded.Secret, loaded.numbers.Single(), loaded.pair.Item1, loaded.pair.Item2.Value),
            Is.EqualTo((3, 8, 0m, (Type)null)));
        Assert.That(loaded.when, Is.EqualTo(new DateTimeOffset(2030, 12, 31, 18, 0, 0, TimeSpan.Zero)));
        Assert.That(Debug.Messages.ToArray(),
            Has.One.Contains("Samples.pair stores '1,5', which is not a number").And.One.Match("Game.<\u200Bb>Gone"));
        Assert.That(Save(loaded), Is.SupersetOf(file.Skip(3)));

        loaded.pair = new(2, default);
        Assert.That(Save(loaded)["tenon_pair.item1"], Is.EqualTo("2"));
    }

    [TestCase("Tenon.Tests.Storage.Pouch, Moved", typeof(Pouch))]
    [TestCase("System.Collections.Generic.List`1[[Old.Rack, Game]], System.Private.CoreLib", typeof(List<Shelf>))]
    [TestCase("Tenon.Tests.Storage.Tagged[,], Tenon.Tests", typeof(Keyed[,]))]
    public void A_stored_type_is_found_after_a_move_or_under_a_former_name(string text, Type type) =>
        Assert.That(Load<Samples>(new Dictionary<string, object> { ["tenon_pair.item2.value"] = text }).pair.Item2.Value, Is.EqualTo(type));

    [Test]
    public void A_member_that_a_file_lacks_keeps_its_initial_value()
    {
        var shelf = Load<Shelf>(new Dictionary<string, object>());
        Assert.That((shelf.Price, shelf.sizes.Single()), Is.EqualTo((5m, "small")));
        shelf.sizes.Clear();
        Assert.That(Reload(shelf).sizes, Is.Empty);
    }

    [Test]
    public void Ragged_rows_of_a_grid_load_filled_up()
    {
        var file = Save(new Samples { jagged = [[1], [2, 3]] }).Where(pair => pair.Key.Contains("jagged"))
            .ToDictionary(pair => pair.Key.Replace("jagged", "grid"), pair => pair.Value);
        Assert.That(Load<Samples>(file).grid, Is.EqualTo(new[,] { { 1, 0 }, { 2, 3 } }));
    }

    [Test]
    public void An_interface_takes_a_component_an_asset_or_a_plain_object()
    {
        IEffect component = new Aura(), asset = new Curse(), plain = new Burn { damage = 3 };
        foreach (var effect in new[] { component, asset, plain, null })
            Assert.That(Reload(new Samples { effect = effect }).effect, Is.EqualTo(effect));

        var loaded = Reload(new Samples { effects = { [component] = [asset, plain, null], [plain] = [] } });
        Assert.That(loaded.effects[component], Are.These(asset, plain, null));
        Assert.That(loaded.effects[plain], Is.Empty);

        Assert.That(Reload(new Samples { effect = new Chill() }).effect, Is.Null);
        Assert.That(Debug.Messages.ToArray(), Has.One.Contains("Samples.effect holds a Tenon.Tests.Storage.Chill"));
    }

    [Test]
    public void A_target_that_does_not_load_is_kept()
    {
        var file = new Dictionary<string, object> { ["tenon_effect.target"] = new MonoBehaviour() };
        var loaded = Load<Samples>(file);
        Assert.That(loaded.effect, Is.Null);
        Assert.That(Save(loaded), Is.SupersetOf(file));
    }

    [Test]
    public void The_serializer_stores_the_members_and_not_their_stored_fields()
    {
        var json = Serializer.ToJson(new Pouch { tags = { "a" } });
        Assert.That(json, Is.EqualTo("""{"$tenon":1,"tags":["a"]}"""));
        Assert.That(Serializer.FromJson<Pouch>(json).tags, Are.These("a"));
    }
}

[FormerName("Tagged")]
internal sealed class Keyed : ScriptableObject
{
    public string id = "";

    public override bool Equals(object other) => other is Keyed keyed && keyed.id == id;

    public override int GetHashCode() => id.GetHashCode(StringComparison.Ordinal);
}

[TenonSerializable, UnityEngine.Scripting.APIUpdating.MovedFrom(false, "Old", "Game", "Rack")]
internal sealed partial class Shelf : ScriptableObject
{
    [Serialize] public Dictionary<Keyed, int> stock = [];
    [Serialize] public HashSet<string> sizes = ["small"];

    [Serialize] public decimal Price { get; } = 5;
}
