using Tenon.Editors;
using UnityEditor;
using UnityEngine;
using UnityEngine.UIElements;

namespace Tenon.Tests.Package;

public class Weapon : CollectionItem
{
    public string label;
    public int damage = 1;
    public List<string> words = [];
    public Texture2D icon;
}

public sealed class Bow : Weapon
{
}

[TenonSerializable]
public sealed partial class Wand : Weapon
{
    [Serialize] public Dictionary<string, int> costs = [];
}

public sealed class WeaponCollection : ItemCollection<Weapon>
{
    public int level;
}

/// <summary>Starts each test with an empty collection that is saved as an asset.</summary>
internal abstract class ItemCollectionTest : ViewTest
{
    protected WeaponCollection Weapons { get; private set; }

    protected string Names => string.Join(",", Weapons.Select(item => item.name));

    [SetUp]
    public void MakeCollection()
    {
        Weapons = Saved("Weapons");
        EditorUtility.Declines = false;
    }

    protected static WeaponCollection Saved(string name)
    {
        var collection = new WeaponCollection { name = name };
        AssetDatabase.Files[$"Assets/{name}.asset"] = [collection];
        ProjectCollections.Forget();
        return collection;
    }

    protected static T Put<T>(WeaponCollection collection, string name, string id = null)
        where T : Weapon, new()
    {
        var item = new T { name = name, Id = id ?? name };
        AssetDatabase.AddObjectToAsset(item, collection);
        collection.Entries.Add(item);
        return item;
    }

    protected VisualElement Inspect() =>
        Show(new CollectionEditor { serializedObject = new SerializedObject(Weapons) }.CreateInspectorGUI());
}
