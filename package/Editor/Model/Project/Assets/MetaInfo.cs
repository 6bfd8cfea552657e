using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Text.RegularExpressions;
using Tenon.Model.Text;
using Tenon.Model.Yaml;

namespace Tenon.Model.Project
{
    [Flags]
    internal enum MetaTraits : byte
    {
        None = 0,

        /// <summary>It is broken, or holds references or animation events, so it is checked like an asset.</summary>
        NeedsCheck = 1,

        /// <summary>A DLL of source generators or analyzers.</summary>
        Analyzer = 2,

        /// <summary>A DLL that assemblies see only if they list it.</summary>
        ExplicitlyReferenced = 4,

        /// <summary>A DLL that the editor does not load.</summary>
        PlayerOnly = 8,
        EncryptedGuid = 16,
        LfsPointer = 32,
    }

    /// <summary>What the project model needs of a meta file.</summary>
    internal sealed class MetaInfo
    {
        private MetaInfo(AssetGuid[] guids, MetaTraits traits)
        {
            Guids = guids;
            Traits = traits;
        }

        public static MetaInfo None { get; } = new MetaInfo(Array.Empty<AssetGuid>(), MetaTraits.None);

        /// <summary>One GUID as a rule; none where it cannot be read, and two in a merge conflict.</summary>
        public IReadOnlyList<AssetGuid> Guids { get; }

        public AssetGuid Guid => Guids.Count > 0 ? Guids[0] : default;

        public MetaTraits Traits { get; }

        public bool Has(MetaTraits traits) => (Traits & traits) != 0;

        public static MetaInfo Of(Asset meta)
        {
            try
            {
                return meta.Stamp.Length > AssetReader.MaxLength ? Broken("") : Of(Utf8Text.From(meta.ReadBytes()));
            }
            catch (Exception error) when (FileProblem.IsAboutFile(error))
            {
                return Broken("");
            }
        }

        public static MetaInfo Of(Utf8Text text)
        {
            var format = FileContent.FormatOf(text);
            if (format == FileFormat.LfsPointer)
                return new MetaInfo(Array.Empty<AssetGuid>(), MetaTraits.LfsPointer | MetaTraits.NeedsCheck);
            YamlNode root;
            try
            {
                root = YamlFile.Parse(text).Documents is { Count: > 0 } documents ? documents[0].Body : default;
            }
            catch (TextFormatException)
            {
                return Broken(text.ToString());
            }

            var traits = TraitsOf(root) | (format == FileFormat.Text ? 0 : MetaTraits.NeedsCheck);
            if (AssetGuid.TryParse(root["guid"].Raw, out var guid))
                return new MetaInfo(new[] { guid }, traits);
            var isEncrypted = root["guid"].Text is { Length: 56 } encoded && encoded.EndsWith('=');
            return new MetaInfo(Array.Empty<AssetGuid>(), traits | (isEncrypted ? MetaTraits.EncryptedGuid : MetaTraits.NeedsCheck));
        }

        public static MetaInfo Read(BinaryReader reader) =>
            new MetaInfo(reader.ReadList(r => new AssetGuid(r.ReadUInt64(), r.ReadUInt64())), (MetaTraits)reader.ReadByte());

        public void Write(BinaryWriter writer)
        {
            writer.WriteList(Guids, (w, guid) =>
            {
                w.Write(guid.High);
                w.Write(guid.Low);
            });
            writer.Write((byte)Traits);
        }

        // The GUIDs of a broken file still count, so that its one finding does not become one for each user of the asset.
        private static MetaInfo Broken(string text)
        {
            var guids = Regex.Matches(text, @"^guid: *([0-9a-fA-F]{32})\s*$", RegexOptions.Multiline).Cast<Match>()
                .Select(match => AssetGuid.TryParse(match.Groups[1].Value, out var guid) ? guid : default);
            return new MetaInfo(guids.Distinct().ToArray(), MetaTraits.NeedsCheck);
        }

        private static MetaTraits TraitsOf(YamlNode root)
        {
            var traits = MetaTraits.None;
            if (ObjectReference.Below(root).Any(found => !found.Reference.IsLocal) || root.Descendants("functionName").Any())
                traits |= MetaTraits.NeedsCheck;
            if (root["labels"].Any(label => label.Text == "RoslynAnalyzer"))
                traits |= MetaTraits.Analyzer;

            var plugin = root["PluginImporter"];
            if (plugin["isExplicitlyReferenced"].Integer == 1)
                traits |= MetaTraits.ExplicitlyReferenced;
            if (plugin.Descendants("Exclude Editor").Any(setting => setting.Integer == 1))
                traits |= MetaTraits.PlayerOnly;
            return traits;
        }
    }
}
