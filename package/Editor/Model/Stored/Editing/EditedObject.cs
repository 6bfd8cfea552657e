using System;
using Tenon.Model.Project;
using Tenon.Model.Yaml;

namespace Tenon.Model.Stored
{
    /// <summary>An object of an open file. It is found again by its address after each edit.</summary>
    internal sealed class EditedObject : StoredObject
    {
        private int _version = -1;
        private (AssetView View, UnityObject Item) _found;

        public EditedObject(EditSession session, ObjectAddress address)
            : base(null!, null!, session.Plans) => (Session, Address) = (session, address);

        public EditSession Session { get; }

        public ObjectAddress Address { get; }

        public OpenFile File => Session.Open(Address.Path);

        public override AssetView View => Found.View;

        public override UnityObject Item => Found.Item;

        private (AssetView View, UnityObject Item) Found
        {
            get
            {
                if (_version == Session.Version)
                    return _found;
                var view = Session.ViewOf(File);
                _found = (view, Address.In(view) ?? throw new TenonException($"The object is no longer in {Address.Path}."));
                _version = Session.Version;
                return _found;
            }
        }

        public void Edit(Action<YamlEditor> edit) => Session.Edit(File, edit);
    }
}
