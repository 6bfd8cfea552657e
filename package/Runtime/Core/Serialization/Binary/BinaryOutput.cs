using System;
using System.Buffers.Binary;
using System.Collections.Generic;
using System.ComponentModel;
using Tenon.Serialization;

namespace Tenon.CompilerServices
{
    /// <summary>For generated code only. Writes the binary format.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public sealed unsafe partial class BinaryOutput : GraphWriter
    {
        [ThreadStatic]
        private static BinaryOutput? t_idle;

        private readonly List<Form> _forms = new();
        private readonly IdentityTable _formIds = new();
        private readonly IdentityTable _wireIds = new();
        private readonly List<int> _taggedSites = new();
        private readonly List<(int Start, int FirstId, int Form)> _segments = new();
        private uint[] _tagOfSite = new uint[64];
        private int _nextId;

        /// <summary>A bit for each object that is referred to again, so that the reader need remember only those.</summary>
        private byte[] _shared = new byte[64];
        private int _sharedLength;

        private BinaryOutput()
        {
        }

        /// <summary>Writes an object that is declared as <paramref name="slot"/>, or a reference to it.</summary>
        public void WriteReference(object? value, ReferenceFormatter slot)
        {
            if (value is null)
            {
                WriteNull();
                return;
            }

            var site = slot.SiteOf(value);
            if ((site.Treatment != Treatment.Copy || Resolver is not null) && WroteSubstitute(value, site))
                return;
            if (Tracking && EarlierId(value, site) is >= 0 and var id)
            {
                WriteBack(id, site);
                return;
            }

            _nextId++;
            if (Depth >= WatchedDepth && TryQueue(value, site, 0))
            {
                Write(BinaryFormat.DeferredTag);
                Write((uint)Queue.Count);
                return;
            }

            var tags = _tagOfSite;
            Write((uint)site.Index < (uint)tags.Length && tags[site.Index] is not 0 and var tag ? tag : TagOf(value, site));
            Depth++;
            if (site.Direct is { } layout)
                layout.Write(this, value);
            else
                site.Target.WriteContent(this, value);
            Depth--;
        }

        internal static BinaryOutput Rent()
        {
            var output = t_idle ?? new BinaryOutput();
            t_idle = null;
            return output;
        }

        internal override void WriteNull() => WriteByte((byte)BinaryFormat.NullTag);

        private protected override void Begin()
        {
            Reserve(BinaryFormat.HeaderLength);
            Position = BinaryFormat.HeaderLength;
            _segments.Add((Position, 0, 0));
        }

        private protected override void WriteQueued(object value, Site site, int label)
        {
            _segments.Add((Position, _nextId, (int)(TagOf(value, site) - BinaryFormat.FirstFormTag) >> 1));
            Depth++;
            site.Target.WriteContent(this, value);
        }

        private protected override ReadOnlySpan<byte> End(Formatter root)
        {
            var tables = Position;
            Write((uint)_segments.Count);
            _segments.Add((tables, _nextId, 0));
            for (var i = 0; i < _segments.Count - 1; i++)
            {
                Write((uint)(_segments[i + 1].Start - _segments[i].Start));
                Write((uint)(_segments[i + 1].FirstId - _segments[i].FirstId));
                if (i > 0)
                    Write((uint)_segments[i].Form);
            }

            Write((uint)_sharedLength);
            WriteBytes(_shared.AsSpan(0, _sharedLength));
            Describe(root.Wire);
            Write((uint)_forms.Count);
            foreach (var form in _forms)
            {
                Write(form.IsSubtype);
                Write(form.Name);
                Describe(form.Wire);
            }

            var save = Written(0);
            BinaryPrimitives.WriteInt32LittleEndian(save[BinaryFormat.TablesAt..], tables);
            BinaryFormat.Seal(save);
            return save;
        }

        private protected override void WriteExternal(string? key, int index)
        {
            Write(key is null ? BinaryFormat.ExternalIndexTag : BinaryFormat.ExternalKeyTag);
            if (key is null)
                Write((uint)index);
            else
                Write(key);
        }

        private protected override void Return()
        {
            foreach (var site in _taggedSites)
                _tagOfSite[site] = 0;
            _taggedSites.Clear();
            _forms.Clear();
            _formIds.Clear();
            _wireIds.Clear();
            _segments.Clear();
            Array.Clear(_shared, 0, _sharedLength);
            _nextId = _sharedLength = 0;
            t_idle = this;
        }

        private void WriteBack(int id, Site site)
        {
            var index = id >> 3;
            if (index >= _shared.Length)
                Array.Resize(ref _shared, index * 2);
            _sharedLength = Math.Max(_sharedLength, index + 1);
            _shared[index] |= (byte)(1 << (id & 7));
            Write(((uint)id << 2) | (site.IsSubtype ? BinaryFormat.BackIsSubtypeBit : 0) | BinaryFormat.BackBit);
        }

        private uint TagOf(object value, Site site)
        {
            if (site.Index >= _tagOfSite.Length)
                Array.Resize(ref _tagOfSite, site.Index * 2);
            if (_tagOfSite[site.Index] != 0)
                return _tagOfSite[site.Index];

            if (site.IsSubtype)
                CheckName(value, site);
            var form = site.Form ??= Formatters.FormOf(site.Target, site.IsSubtype);
            var number = _formIds.FindOrAdd(form);
            if (number < 0)
            {
                number = _forms.Count;
                _forms.Add(form);
            }

            _taggedSites.Add(site.Index);
            return _tagOfSite[site.Index] = BinaryFormat.FirstFormTag + ((uint)number << 1);
        }

        private void Describe(WireType wire)
        {
            if (wire.Depth > Limits.ValueNesting)
                throw new DataException($"Structs are nested more than {Limits.ValueNesting} deep");
            if (wire.Kind is WireKind.Enum or WireKind.Record && _wireIds.FindOrAdd(wire) is >= 0 and var earlier)
            {
                WriteByte((byte)WireKind.Again);
                Write((uint)earlier);
                return;
            }

            WriteByte((byte)wire.Kind);
            if (wire.Enum is { } names)
            {
                Write(names.IsFlags);
                Write((uint)names.Names.Length);
                for (var i = 0; i < names.Names.Length; i++)
                {
                    Write(names.Names[i]);
                    Write(names.Values[i]);
                }
            }
            else if (wire.Kind == WireKind.Record)
            {
                Write((uint)wire.Version);
                Write((uint)wire.Names.Length);
                foreach (var name in wire.Names)
                    Write(name);
            }
            else if (wire.Kind == WireKind.Grid)
            {
                Write((uint)wire.Rank);
            }

            foreach (var part in wire.Parts)
                Describe(part);
        }
    }
}
