using Tenon.Model.Yaml;

namespace Tenon.Model.Project
{
    /// <summary>The way from one file to the others.</summary>
    internal interface IAssets
    {
        /// <summary>What a GUID stands for. Only a broken meta file of the kind that is looked for leaves that open.</summary>
        AssetLookup Find(AssetGuid guid, bool isScript = false);

        /// <summary>The objects of the asset that <see cref="Find"/> gives for a GUID.</summary>
        AssetContent Load(AssetGuid guid);
    }

    internal enum LookupState : byte
    {
        Found,
        BuiltIn,

        /// <summary>It is proven that no asset has the GUID.</summary>
        Missing,

        /// <summary>The asset was here and is gone, but something that is not on disk could hold it now.</summary>
        ProbablyMissing,
        Unverified,
    }

    /// <summary>What a GUID stands for.</summary>
    internal readonly struct AssetLookup
    {
        public AssetLookup(LookupState state, Asset? asset = null, UnverifiedReason cause = default, Deletion? deletion = null,
            Asset? rival = null)
        {
            Rival = rival;
            State = state;
            Asset = asset;
            WhyUnverified = cause;
            Deletion = deletion;
        }

        public LookupState State { get; }

        public Asset? Asset { get; }

        /// <summary>For a prefab, another with the same GUID and other content. Unity may load either.</summary>
        public Asset? Rival { get; }

        /// <summary>Why it is unverified.</summary>
        public UnverifiedReason WhyUnverified { get; }

        /// <summary>What the asset was, where that is known.</summary>
        public Deletion? Deletion { get; }
    }
}
