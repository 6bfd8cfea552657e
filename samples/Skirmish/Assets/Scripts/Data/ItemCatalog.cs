using Tenon;
using UnityEngine;

namespace Skirmish
{
    /// <summary>The class of Resources/Items.asset, for which Tenon generates <c>Items.Potion</c> and the rest.</summary>
    [CreateAssetMenu(menuName = "Skirmish/Item Catalog")]
    public sealed class ItemCatalog : ItemCollection<Item>
    {
    }
}
