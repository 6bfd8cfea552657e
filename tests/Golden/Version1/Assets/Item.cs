namespace Game
{
    public class Item : Tenon.CollectionItem
    {
        public int price;
        public string label;
    }
}
