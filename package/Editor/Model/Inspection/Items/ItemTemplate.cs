using System;

namespace Tenon
{
    /// <summary>
    /// What a generator wants one item to be. Derive from it and add public fields or properties: each is copied to the item's
    /// serialized field of the same name.
    /// </summary>
    public class ItemTemplate
    {
        /// <summary>The item's name.</summary>
        public string Name { get; set; } = "";

        /// <summary>
        /// What finds the item again in later runs, such as the GUID of a scene. Where it is null the name serves, and a new name
        /// then means a new item.
        /// </summary>
        public string? Key { get; set; }

        /// <summary>The class of a new item, where that is a subclass of the collection's item type.</summary>
        public Type? ItemType { get; set; }
    }
}
