using System;
using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Inspection;
using UnityEditor;
using UnityEngine;
using Object = UnityEngine.Object;

namespace Tenon.Editors
{
    /// <summary>A collection asset, whose items are its sub-assets.</summary>
    internal sealed class AssetCollection : CollectionStore
    {
        private readonly ItemCollection _collection;

        public AssetCollection(ItemCollection collection)
            : base(new EditorHost(null)) => _collection = collection;

        public override string Name => _collection.name;

        public override Type ItemType => _collection.ItemType;

        public override IReadOnlyList<object?> Entries => _collection.Entries.Select(item => item != null ? item : null).ToArray<object?>();

        public override IReadOnlyList<object> Contents => Path.Length == 0 ? Array.Empty<object>()
            : AssetDatabase.LoadAllAssetsAtPath(Path).OfType<CollectionItem>().Where(item => item != null).ToArray<object>();

        public override string? WhyReadOnly => Path.Length == 0 ? "It is not saved as an asset."
            : !AssetDatabase.IsOpenForEdit(Path) ? "Its file is not open for editing." : null;

        private string Path => AssetDatabase.GetAssetPath(_collection);

        public override ItemState StateOf(object item)
        {
            var own = (CollectionItem)item;
            return new ItemState { Name = own.name, Id = own.Id, Key = own.TemplateKey, Generated = own.GeneratedValues };
        }

        public override void SetState(object item, ItemState state)
        {
            var own = (CollectionItem)item;
            (own.name, own.Id, own.TemplateKey, own.GeneratedValues) = (state.Name, state.Id, state.Key, state.Generated.ToList());
        }

        public override string? AddressOf(object asset) =>
            AssetDatabase.TryGetGUIDAndLocalFileIdentifier((Object)asset, out var guid, out long id) && EditorUtility.IsPersistent(
                (Object)asset)
            ? FormattableString.Invariant($"{guid}:{id}") : null;

        // Unity makes an object of any class, but a file can only name one that has a script of its own.
        public override object Make(Type type)
        {
            var item = ScriptableObject.CreateInstance(type);
            if (MonoScript.FromScriptableObject(item) is var script && script != null && EditorUtility.IsPersistent(script))
                return item;
            Discard(item);
            throw new TenonException($"Unity could not load a saved {type.Name}. Move that class into a file of its own, {type.Name}.cs.");
        }

        public override void Discard(object item) => Object.DestroyImmediate((Object)item);

        public override void Change(string label, Action change)
        {
            Undo.IncrementCurrentGroup();
            var group = Undo.GetCurrentGroup();
            try
            {
                change();
            }
            catch
            {
                Undo.RevertAllDownToGroup(group);
                throw;
            }

            Undo.SetCurrentGroupName(label);
            Undo.CollapseUndoOperations(group);

            // Generated code comes from the file, and the Project window lists only saved sub-assets.
            EditorUtility.SetDirty(_collection);
            AssetDatabase.SaveAssetIfDirty(_collection);
        }

        public override void Touch(object item)
        {
            Undo.RegisterCompleteObjectUndo(new[] { (Object)item }, "Change Item");
            EditorUtility.SetDirty((Object)item);
        }

        public override void Attach(object item)
        {
            Undo.RegisterCreatedObjectUndo((Object)item, "Add Item");
            AssetDatabase.AddObjectToAsset((Object)item, _collection);
        }

        public override void Destroy(object item) => Undo.DestroyObjectImmediate((Object)item);

        public override void Arrange(IReadOnlyList<int> rows, IReadOnlyList<object> added)
        {
            // After the new items and before those that go, so that no undo or redo loads the list while one of its items is absent.
            Undo.RegisterCompleteObjectUndo(new Object[] { _collection }, "Change Items");
            var entries = rows.Select(row => _collection.Entries[row]).Concat(added.Cast<CollectionItem?>()).ToArray();
            _collection.Entries.Clear();
            _collection.Entries.AddRange(entries);
        }
    }
}
