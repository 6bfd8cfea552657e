using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Yaml;

namespace Tenon.Model.Project
{
    /// <summary>The values are those of <c>m_Type</c>.</summary>
    internal enum AnimatorParameterType
    {
        Float = 1,
        Int = 3,
        Bool = 4,
        Trigger = 9,
    }

    /// <summary>The parameters, layers and states of an animator controller.</summary>
    internal sealed class AnimatorController
    {
        private readonly AssetFile _file;
        private readonly YamlNode _body;

        public AnimatorController(AssetFile file, YamlDocument document)
        {
            _file = file;
            _body = document.Body;
        }

        public IEnumerable<(string Name, AnimatorParameterType Type)> Parameters =>
            _body["m_AnimatorParameters"].Select(
                parameter => (parameter["m_Name"].Text, (AnimatorParameterType)(parameter["m_Type"].Integer ?? 0)));

        /// <summary>Each layer with the states that it reaches: a machine's own, then those of each sub-machine, depth first.</summary>
        public IEnumerable<(string Name, IReadOnlyList<(string Name, string Path)> States)> Layers
        {
            get
            {
                var layers = _body["m_AnimatorLayers"];
                foreach (var layer in layers)
                {
                    // A synced layer has the states of the layer that it follows.
                    var source = layer["m_SyncedLayerIndex"].Integer is >= 0 and < int.MaxValue and var synced
                        ? layers[(int)synced!].Or(layer) : layer;
                    yield return (layer["m_Name"].Text, StatesOf(source["m_StateMachine"], layer["m_Name"].Text));
                }
            }
        }

        /// <summary>What <c>Animator.StringToHash</c> gives for an ASCII name: its CRC-32.</summary>
        public static int HashOf(string name)
        {
            var crc = uint.MaxValue;
            foreach (var unit in System.Text.Encoding.UTF8.GetBytes(name))
            {
                crc ^= unit;
                for (var bit = 0; bit < 8; bit++)
                    crc = (crc >> 1) ^ ((crc & 1) == 0 ? 0 : 0xEDB88320);
            }

            return unchecked((int)~crc);
        }

        public static IEnumerable<AnimatorController> AllIn(AssetFile file) => file.Yaml.Documents
            .Where(document => document.ClassId == ClassIds.AnimatorController)
            .Select(document => new AnimatorController(file, document));

        private List<(string, string)> StatesOf(YamlNode root, string layer)
        {
            var states = new List<(string, string)>();
            var seen = new HashSet<int>();
            var pending = new Stack<(YamlNode Machine, string Path)>();
            pending.Push((Follow(root), layer));
            while (pending.Count > 0)
            {
                var (machine, path) = pending.Pop();
                if (!machine.Exists || !seen.Add(machine.Index))
                    continue;
                foreach (var name in Children(machine, "m_ChildStates", "m_State", "m_States").Select(state => state["m_Name"].Text))
                    states.Add((name, $"{path}.{name}"));
                foreach (var child in Children(machine, "m_ChildStateMachines", "m_StateMachine", "m_ChildStateMachine").Reverse())
                    pending.Push((child, $"{path}.{child["m_Name"].Text}"));
            }

            return states;
        }

        // Unity 4 lists bare references under another key.
        private IEnumerable<YamlNode> Children(YamlNode machine, string list, string member, string unity4List) =>
            machine[list].Select(entry => entry[member]).Concat(machine[unity4List]).Select(Follow).Where(body => body.Exists);

        private YamlNode Follow(YamlNode reference) =>
            ObjectReference.From(reference) is { IsNull: false, IsLocal: true } local ? _file.Find(local.FileId)?.Body ?? default : default;
    }
}
