using Tenon;
using UnityEngine;

namespace Skirmish
{
    public class Item : CollectionItem
    {
        [SerializeField, Required, Preview(48)] private Sprite icon = null!;
        [SerializeField, MinValue(0)] private int price;

        public Sprite Icon => icon;

        public int Price => price;
    }
}
