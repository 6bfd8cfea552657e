using Tenon.Model.Yaml;

namespace Tenon.Model.Project
{
    /// <summary>One value that is stored by its path: an override of a prefab instance, or a property of a preset.</summary>
    internal sealed class Modification
    {
        public Modification(YamlNode node)
        {
            Node = node;
            Target = ObjectReference.From(node["target"]);
            Path = PathNode.Text;
        }

        public YamlNode Node { get; }

        /// <summary>The object in the instance's source.</summary>
        public ObjectReference Target { get; }

        public string Path { get; }

        public YamlNode PathNode => Node["propertyPath"];

        public YamlNode Value => Node["value"];

        public YamlNode Reference => Node["objectReference"];
    }
}
