using System;
using System.Collections.Generic;
using Tenon.Model.Inspection;
using Tenon.Model.Schema;

namespace Tenon.Model.Stored
{
    internal sealed partial class FileValue
    {
        public override void Write(object? value) => throw ReadOnly();

        public override void Arrange(IReadOnlyList<int> rows) => throw ReadOnly();

        public override void Create(TypeRef? type, IReadOnlyList<Slot> kept) => throw ReadOnly();

        private static NotSupportedException ReadOnly() => new NotSupportedException("A value that is being checked cannot be changed.");
    }
}
