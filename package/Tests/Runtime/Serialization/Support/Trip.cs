using System;
using System.Collections.Generic;
using System.Text;
using NUnit.Framework;
using Tenon.Serialization;

namespace Tenon.Tests.Serialization
{
    public enum Format
    {
        Binary,
        Json,
    }

    /// <summary>Takes values out through a format and back.</summary>
    internal static class Trip
    {
        public static readonly SerializerOptions Untracked = new() { TrackReferences = false };

        private static readonly SerializerOptions Indented = new() { Indented = true };
        private static readonly SerializerOptions SharedReflection = Reflection();

        /// <summary>Options that use no generated code and no generic instantiation, as on an AOT runtime that has seen neither.</summary>
        public static SerializerOptions Reflection() => new SerializerOptions().With(new TypeRules { ReflectionOnly = true });

        public static byte[] Save<T>(this Format format, T value, SerializerOptions options = null) =>
            format == Format.Binary ? Serializer.ToBytes(value, options) : Encoding.UTF8.GetBytes(Serializer.ToJson(value, options));

        public static T Load<T>(this Format format, byte[] bytes, SerializerOptions options = null) =>
            format == Format.Binary ? Serializer.FromBytes<T>(bytes, options) : Serializer.FromJson<T>(bytes, options);

        public static void LoadInto<T>(this Format format, byte[] bytes, T target, SerializerOptions options = null)
            where T : class
        {
            if (format == Format.Binary)
                Serializer.FromBytesInto(bytes, target, options);
            else
                Serializer.FromJsonInto(bytes, target, options);
        }

        public static T RoundTrip<T>(this Format format, T value, SerializerOptions options = null) =>
            format.Load<T>(format.Save(value, options), options);

        /// <summary>Saves as one version of a type and loads as another.</summary>
        public static TNew Change<TOld, TNew>(this Format format, TOld value, SerializerOptions options = null) =>
            format.Load<TNew>(format.Save(value), options);

        /// <summary>Copies made by each format and by cloning, with generated code and without, which must write the same data.</summary>
        public static List<T> Copies<T>(T value)
        {
            var copies =
                new List<T> { Serializer.Clone(value), Serializer.Clone(value, SharedReflection), Format.Json.RoundTrip(value, Indented) };
            foreach (var format in new[] { Format.Binary, Format.Json })
            {
                var bytes = format.Save(value);
                Assert.That(
                    Convert.ToBase64String(format.Save(value, SharedReflection)),
                    Is.EqualTo(Convert.ToBase64String(bytes)),
                    format.ToString());
                copies.Add(format.Load<T>(bytes));
                copies.Add(format.Load<T>(bytes, SharedReflection));
            }

            return copies;
        }

        /// <summary>Asserts that every copy has the same values, types and sharing.</summary>
        public static void Survives<T>(T value)
        {
            foreach (var copy in Copies(value))
                Same.Graph(value, copy);
        }

        /// <summary>Asserts a TenonException whose message has each of these parts.</summary>
        public static TenonException Fails(TestDelegate action, params string[] parts)
        {
            var error = Assert.Throws<TenonException>(action);
            foreach (var part in parts)
                Assert.That(error.Message, Does.Contain(part));
            return error;
        }
    }
}
