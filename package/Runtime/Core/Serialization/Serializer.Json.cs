using System;
using System.Buffers;
using System.IO;
using System.Text;
using Tenon.CompilerServices;

namespace Tenon
{
    public static partial class Serializer
    {
        /// <summary>Saves <paramref name="value"/> as strict JSON, the same in every culture and on every runtime.</summary>
        public static string ToJson<T>(T value, SerializerOptions? options = null)
        {
            using var output = JsonOutput.Rent();
            return Encoding.UTF8.GetString(output.Save(value, options ?? SerializerOptions.Default));
        }

        /// <summary>Appends UTF-8 JSON to <paramref name="destination"/>, which is untouched if saving fails.</summary>
        public static void ToJson<T>(T value, IBufferWriter<byte> destination, SerializerOptions? options = null)
        {
            using var output = JsonOutput.Rent();
            NotNull(destination, nameof(destination)).Write(output.Save(value, options ?? SerializerOptions.Default));
        }

        /// <summary>Writes UTF-8 JSON to <paramref name="destination"/>, which stays open and is untouched if saving fails.</summary>
        public static void ToJson<T>(T value, Stream destination, SerializerOptions? options = null)
        {
            using var output = JsonOutput.Rent();
            NotNull(destination, nameof(destination)).Write(output.Save(value, options ?? SerializerOptions.Default));
        }

        /// <summary>Loads JSON, whether Tenon wrote it or not. It may have comments and trailing commas.</summary>
        public static T FromJson<T>(string json, SerializerOptions? options = null) =>
            JsonInput.Load<T>(NotNull(json, nameof(json)), null, options ?? SerializerOptions.Default);

        /// <summary>Loads JSON in UTF-8, UTF-16 or UTF-32, with or without a byte order mark.</summary>
        public static T FromJson<T>(ReadOnlySpan<byte> json, SerializerOptions? options = null) =>
            JsonInput.Load<T>(json, null, options ?? SerializerOptions.Default);

        /// <summary>Loads JSON from the rest of <paramref name="source"/>, and leaves the stream open.</summary>
        public static T FromJson<T>(Stream source, SerializerOptions? options = null) => FromJson<T>(ReadToEnd(source), options);

        /// <summary>
        /// Loads into <paramref name="target"/>, an object or a collection. Members in the JSON are replaced and the others stay.
        /// If loading fails, the stored members get their earlier values back.
        /// </summary>
        public static void FromJsonInto<T>(string json, T target, SerializerOptions? options = null)
            where T : class =>
            JsonInput.Load<T>(NotNull(json, nameof(json)), NotNull(target, nameof(target)), options ?? SerializerOptions.Default);

        /// <summary>Loads encoded JSON into <paramref name="target"/>.</summary>
        public static void FromJsonInto<T>(ReadOnlySpan<byte> json, T target, SerializerOptions? options = null)
            where T : class => JsonInput.Load<T>(json, NotNull(target, nameof(target)), options ?? SerializerOptions.Default);

        /// <summary>Loads JSON from the rest of <paramref name="source"/> into <paramref name="target"/>.</summary>
        public static void FromJsonInto<T>(Stream source, T target, SerializerOptions? options = null)
            where T : class => FromJsonInto(ReadToEnd(source), target, options);

        private static ReadOnlySpan<byte> ReadToEnd(Stream source)
        {
            using var copy = new MemoryStream();
            NotNull(source, nameof(source)).CopyTo(copy);
            return copy.GetBuffer().AsSpan(0, (int)copy.Length);
        }
    }
}
