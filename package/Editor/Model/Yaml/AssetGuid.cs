using System;
using System.Globalization;
using System.Text;
using Tenon.Model.Text;

namespace Tenon.Model.Yaml
{
    /// <summary>An asset's identity: 32 hexadecimal digits. The default value stands for none.</summary>
    internal readonly struct AssetGuid : IEquatable<AssetGuid>
    {
        public AssetGuid(ulong high, ulong low)
        {
            High = high;
            Low = low;
        }

        public ulong High { get; }

        public ulong Low { get; }

        public bool IsEmpty => High == 0 && Low == 0;

        /// <summary>Whether it names one of the editor's resource files, which have no meta: all zeros but the seventeenth digit.</summary>
        public bool IsBuiltIn => High == 0 && Low != 0 && Low << 4 == 0;

        public static bool operator ==(AssetGuid left, AssetGuid right) => left.Equals(right);

        public static bool operator !=(AssetGuid left, AssetGuid right) => !left.Equals(right);

        public static bool TryParse(string text, out AssetGuid guid) => TryParse(Encoding.UTF8.GetBytes(text), out guid);

        public static bool TryParse(ReadOnlySpan<byte> text, out AssetGuid guid)
        {
            guid = default;
            if (text.Length == 34 && text[0] is (byte)'"' or (byte)'\'')
                text = text.Slice(1, 32);
            if (text.Length != 32)
                return false;
            ulong high = 0, low = 0;
            for (var i = 0; i < 16; i++)
            {
                int first = Utf8Bytes.HexDigit(text[i]), second = Utf8Bytes.HexDigit(text[i + 16]);
                if ((first | second) < 0)
                    return false;
                high = (high << 4) | (uint)first;
                low = (low << 4) | (uint)second;
            }

            guid = new AssetGuid(high, low);
            return true;
        }

        public bool Equals(AssetGuid other) => High == other.High && Low == other.Low;

        public override bool Equals(object? obj) => obj is AssetGuid other && Equals(other);

        public override int GetHashCode() => HashCode.Combine(High, Low);

        public override string ToString() =>
            High.ToString("x16", CultureInfo.InvariantCulture) + Low.ToString("x16", CultureInfo.InvariantCulture);
    }
}
