using System;
using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Text;

namespace Tenon.Model.Project
{
    /// <summary>Reads a <c>.shadergraph</c>: a row of JSON objects, or in the old format one object with JSON in its strings.</summary>
    internal static class ShaderGraphReader
    {
        /// <summary>The <c>m_FloatType</c> of a number whose mode is Integer.</summary>
        private const string IntegerMode = "2";

        /// <exception cref="TextFormatException">The text is no shader graph.</exception>
        public static ShaderInfo Read(string name, Utf8Text text)
        {
            var objects = new JsonParser(text).ReadDocuments();
            var graph = objects.FirstOrDefault(
                item => item["m_SerializedProperties"] != null
                    || item.GetString("m_Type")?.EndsWith(".GraphData", StringComparison.Ordinal) == true)
                ?? throw objects[0].Error("The file holds no shader graph.");
            var byId = objects.ToLookup(item => item.GetString("m_ObjectId"));
            var current = graph.GetArray("m_Properties")
                .Select(entry =>
                    byId[entry.GetString("m_Id")].FirstOrDefault() ?? throw entry.Error("The graph lists a property that the file lacks."))
                .Select(data => (Class: data.GetString("m_Type"), Data: data));
            var old = graph.GetArray("m_SerializedProperties")
                .Select(entry => (Class: entry["typeInfo"]?.GetString("fullName"), Data: Nested(entry)));

            var properties = new List<(string, ShaderPropertyType)>();
            foreach (var (type, data) in current.Concat(old))
            {
                var reference = data.GetString("m_OverrideReferenceName") is { Length: > 0 } chosen
                    ? chosen : data.GetString("m_DefaultReferenceName");
                if (TypeOf(type ?? "", data) is { } known && !string.IsNullOrEmpty(reference))
                    properties.Add((reference, known));
            }

            return new ShaderInfo(graph.GetString("m_Path") is { Length: > 0 } menu ? $"{menu}/{name}" : name, properties);
        }

        private static JsonValue Nested(JsonValue entry)
        {
            try
            {
                return JsonValue.Parse(Utf8Text.From(entry.GetString("JSONnodeData") ?? ""));
            }
            catch (TextFormatException error)
            {
                throw entry.Error("The property's JSONnodeData cannot be read. " + error.Reason);
            }
        }

        // Gradients, sampler states and virtual textures are no properties of a material.
        private static ShaderPropertyType? TypeOf(string type, JsonValue data) =>
            type.Split('.').Last().Replace("ShaderProperty", "") switch
            {
                "Vector1" => data["m_FloatType"]?.Text == IntegerMode ? ShaderPropertyType.Int : ShaderPropertyType.Float,
                "Boolean" => ShaderPropertyType.Bool,
                "Color" => ShaderPropertyType.Color,
                "Vector2" => ShaderPropertyType.Vector2,
                "Vector3" => ShaderPropertyType.Vector3,
                "Vector4" => ShaderPropertyType.Vector4,
                "Matrix2" or "Matrix3" or "Matrix4" => ShaderPropertyType.Matrix,
                "Texture" or "Texture2D" or "Texture2DArray" or "Texture3D" or "Cubemap" => ShaderPropertyType.Texture,
                _ => (ShaderPropertyType?)null,
            };
    }
}
