using System.Collections.Generic;
using UnityEngine;

namespace Tenon
{
    /// <summary>
    /// An item of an <see cref="ItemCollection{T}"/>, stored inside that asset. A field of a class that derives from this one is drawn
    /// as a dropdown of the project's items.
    /// </summary>
    public abstract class CollectionItem : ScriptableObject
    {
        [SerializeField, HideInInspector] private string tenonId = "";
        [SerializeField, HideInInspector] private string tenonKey = "";
        [SerializeField, HideInInspector] private List<string> tenonGenerated = new List<string>();

        /// <summary>Names the item within its collection for good, through renames, reordering and runs of a generator.</summary>
        public string Id
        {
            get => tenonId;
            internal set => tenonId = value;
        }

        /// <summary>The key of the template that it comes from; empty for an item made by hand.</summary>
        internal string TemplateKey
        {
            get => tenonKey;
            set => tenonKey = value;
        }

        /// <summary>A fingerprint of each value as a generator left it, by which a hand edit is told.</summary>
        internal List<string> GeneratedValues
        {
            get => tenonGenerated;
            set => tenonGenerated = value;
        }
    }
}
