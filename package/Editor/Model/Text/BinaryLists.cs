using System;
using System.Collections.Generic;
using System.IO;

namespace Tenon.Model.Text
{
    /// <summary>Counted lists and optional strings, for the cache's records.</summary>
    internal static class BinaryLists
    {
        public static void WriteList<T>(this BinaryWriter writer, IReadOnlyCollection<T> items, Action<BinaryWriter, T> write)
        {
            writer.Write(items.Count);
            foreach (var item in items)
                write(writer, item);
        }

        public static T[] ReadList<T>(this BinaryReader reader, Func<BinaryReader, T> read)
        {
            var count = reader.ReadInt32();
            var items = count == 0 ? Array.Empty<T>() : new T[count];
            for (var i = 0; i < count; i++)
                items[i] = read(reader);
            return items;
        }

        public static void WriteStrings(this BinaryWriter writer, IReadOnlyCollection<string> items) =>
            writer.WriteList(items, (w, item) => w.Write(item));

        public static string[] ReadStrings(this BinaryReader reader) => reader.ReadList(r => r.ReadString());

        public static void WriteOptional(this BinaryWriter writer, string? text)
        {
            writer.Write(text != null);
            if (text != null)
                writer.Write(text);
        }

        public static string? ReadOptional(this BinaryReader reader) => reader.ReadBoolean() ? reader.ReadString() : null;

        public static void WriteBlob(this BinaryWriter writer, byte[] bytes)
        {
            writer.Write(bytes.Length);
            writer.Write(bytes);
        }

        public static byte[] ReadBlob(this BinaryReader reader) => reader.ReadBytes(reader.ReadInt32());

        /// <summary>The bytes that <paramref name="write"/> writes. A lone surrogate becomes a replacement character.</summary>
        public static byte[] ToBytes(Action<BinaryWriter> write)
        {
            using var stream = new MemoryStream();
            using (var writer = new BinaryWriter(stream, System.Text.Encoding.UTF8))
                write(writer);
            return stream.ToArray();
        }

        public static T FromBytes<T>(byte[] bytes, Func<BinaryReader, T> read)
        {
            using var reader = new BinaryReader(new MemoryStream(bytes, false));
            return read(reader);
        }
    }
}
