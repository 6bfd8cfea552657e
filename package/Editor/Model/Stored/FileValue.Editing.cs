using System.Collections.Generic;
using Tenon.Model.Inspection;
using Tenon.Model.Schema;

namespace Tenon.Model.Stored
{
    internal sealed partial class FileValue
    {
        /// <summary>Whether the file's own prefab instance overrides it, or anything in it.</summary>
        public bool IsOverridden => Owner.Item.Instance != null && Overrides.Under(this).Count > 0;

        public override int Layers
        {
            get
            {
                var layers = 0;
                for (var layer = Owner.Item.Source; layer != null; layer = layer.Source)
                    layers++;
                return layers;
            }
        }

        private ValueWriter Writer =>
            new ValueWriter(Owner as EditedObject ?? throw new TenonException("This object is not open for editing."));

        public override void Write(object? value) => Writer.Write(this, value);

        public override void Arrange(IReadOnlyList<int> rows) => Writer.Arrange(this, rows);

        public override void Create(TypeRef? type, IReadOnlyList<Slot> kept) => Writer.Create(this, type, kept);

        /// <summary>Takes the instance's overrides of it away.</summary>
        public void Revert() => Writer.Revert(this);
    }
}
