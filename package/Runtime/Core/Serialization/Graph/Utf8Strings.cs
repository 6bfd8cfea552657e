using System.Text;

namespace Tenon.Serialization
{
    /// <summary>Strict UTF-8, with a short way for the short ASCII strings that most game data holds.</summary>
    internal static unsafe class Utf8Strings
    {
        public static readonly UTF8Encoding Strict = new(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);

        private const int ShortLength = 64;

        public static string Decode(byte* bytes, int length)
        {
            if (length > ShortLength)
                return DecodeAny(bytes, length);

            var text = new string('\0', length);
            var seen = 0;
            fixed (char* chars = text)
            {
                for (var i = 0; i < length; i++)
                    seen |= chars[i] = (char)bytes[i];
            }

            return seen < 0x80 ? text : DecodeAny(bytes, length);
        }

        /// <summary>Whether every surrogate is half of a pair, without which the text has no UTF-8 form.</summary>
        public static bool IsWellFormed(string text)
        {
            for (var i = 0; i < text.Length; i++)
            {
                if (char.IsSurrogate(text[i]) && !char.IsSurrogatePair(text, i++))
                    return false;
            }

            return true;
        }

        private static string DecodeAny(byte* bytes, int length)
        {
            try
            {
                return Strict.GetString(bytes, length);
            }
            catch (DecoderFallbackException)
            {
                throw new DataException("The text is not valid UTF-8. If it was edited, save it as UTF-8");
            }
        }
    }
}
