using System;
using Tenon.Model.Project;
using Tenon.Model.Yaml;

namespace Tenon.Model.Stored
{
    /// <summary>An object of an open file. It is found again by its ids after each edit.</summary>
    internal sealed class EditedObject : StoredObject
    {
        private readonly long _id;
        private readonly long? _sourceId;
        private int _version = -1;
        private (AssetView View, UnityObject Item) _found;

        public EditedObject(EditSession session, UnityObject item)
            : base(null!, item, session.Plans)
        {
            Session = session;
            File = session.Open(item.File.Asset);
            (_id, _sourceId) = item.Instance == null ? (item.FileId, (long?)null) : (item.Instance.Document.FileId, item.SourceId);
        }

        public EditSession Session { get; }

        public OpenFile File { get; }

        public override AssetView View => Found.View;

        public override UnityObject Item => Found.Item;

        private (AssetView View, UnityObject Item) Found
        {
            get
            {
                if (_version == Session.Version)
                    return _found;
                var (view, file) = (Session.ViewOf(File), File.Content);
                var item = _sourceId is not { } source ? (file.Find(_id) is { } document ? new UnityObject(file, document) : null)
                    : file.InstanceAt(_id) is { } instance ? view.Graph.Inside(instance, source).Target
                    : null;
                (_found, _version) = ((view, item ?? throw new TenonException($"The object is no longer in {File.Asset.Path}.")),
                    Session.Version);
                return _found;
            }
        }

        public void Edit(Action<YamlEditor> edit) => Session.Edit(File, edit);
    }
}
