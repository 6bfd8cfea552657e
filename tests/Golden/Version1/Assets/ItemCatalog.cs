namespace Game
{
    public class ItemCatalog : Tenon.ItemCollection<Item> { }
}
