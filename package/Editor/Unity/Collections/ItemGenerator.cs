using System;
using System.Collections.Generic;
using System.Linq;
using Tenon.Editors;
using Tenon.Model.Inspection;

namespace Tenon
{
    /// <summary>The base of all item generators. Derive from <see cref="ItemGenerator{TCollection}"/>.</summary>
    public abstract class ItemGenerator
    {
        private protected ItemGenerator()
        {
        }

        /// <summary>Whether a run removes the items that no template asks for, also those made by hand. It does not by default.</summary>
        public virtual bool RemovesOthers => false;

        internal abstract ItemGeneratorResult RunOn(ItemCollection collection, bool overwritesEdits);
    }

    /// <summary>
    /// Fills collections of one class from templates. Derive from it in editor code, with a constructor that takes no arguments, and
    /// their inspector gets a button for it.
    /// </summary>
    public abstract class ItemGenerator<TCollection> : ItemGenerator
        where TCollection : ItemCollection
    {
        /// <summary>One template for each item that the collection should have.</summary>
        public abstract IEnumerable<ItemTemplate> GetTemplates(TCollection collection);

        /// <summary>Creates, updates and removes items as one undo step, and saves the asset if anything changed.</summary>
        /// <param name="collection">A collection that is saved as an asset.</param>
        /// <param name="overwritesEdits">Whether the templates' values also replace those that were edited by hand.</param>
        /// <exception cref="TenonException">A template is wrong, or the collection cannot be changed. Nothing was changed.</exception>
        public ItemGeneratorResult Run(TCollection collection, bool overwritesEdits = false)
        {
            if (collection == null)
                throw new ArgumentNullException(nameof(collection));
            var templates = GetTemplates(collection) ?? throw new TenonException($"{GetType().Name}.GetTemplates returned null.");
            return TemplateRun.Run(new AssetCollection(collection), templates, RemovesOthers, overwritesEdits);
        }

        /// <summary>Runs it on each collection of the class in <c>Assets</c>.</summary>
        /// <exception cref="TenonException">A run failed. The collections before that one stay as they were generated.</exception>
        public IReadOnlyDictionary<TCollection, ItemGeneratorResult> RunAll() =>
            ProjectCollections.Search("Assets").OfType<TCollection>().ToDictionary(collection => collection, collection => Run(collection));

        internal sealed override ItemGeneratorResult RunOn(ItemCollection collection, bool overwritesEdits) =>
            Run((TCollection)collection, overwritesEdits);
    }
}
