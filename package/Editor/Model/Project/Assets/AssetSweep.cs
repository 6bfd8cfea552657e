using System;
using System.Collections.Generic;
using System.Linq;
using System.Threading;

namespace Tenon.Model.Project
{
    /// <summary>Reads many files in parallel, in memory that depends on the largest file and not on their number.</summary>
    internal static class AssetSweep
    {
        /// <summary>The length of the files that are open at once, in bytes. A longer file is read alone.</summary>
        private const long Budget = 48 << 20;

        /// <summary>A thread gives up its buffers when they have grown past this many bytes.</summary>
        private const long KeptBuffers = 24 << 20;

        /// <summary>The files that a team edits and whose text can be at fault, other than scripts and assembly definitions.</summary>
        public static IEnumerable<Asset> FilesOf(UnityProject project)
        {
            foreach (var asset in project.Index.Assets.Where(asset => asset.Origin != AssetOrigin.CachedPackage))
            {
                if (asset.Kind is AssetKind.Serialized or AssetKind.Text
                    || (asset.Origin == AssetOrigin.Settings && asset.HasExtension(".txt")))
                {
                    yield return asset;
                }

                if (asset.MetaFile != null && asset.Meta.Has(MetaTraits.NeedsCheck))
                    yield return asset.MetaFile;
            }

            // Unity drops these, so they are mere text, in which only a merge conflict matters.
            foreach (var meta in project.Index.OrphanMetas.Where(
                meta => meta.Origin != AssetOrigin.CachedPackage && meta.Meta.Has(MetaTraits.NeedsCheck)))
            {
                yield return new Asset(meta.Path, meta.FullPath, AssetKind.Text, meta.Origin, meta.Stamp);
            }
        }

        /// <summary>Calls <paramref name="visit"/> from several threads. The content is valid only during the call.</summary>
        public static void Run(IEnumerable<Asset> assets, Action<Asset, AssetContent> visit)
        {
            var gate = new object();
            var open = 0L;
            Workers.ForEach(assets.OrderByDescending(asset => asset.Stamp.Length).ToArray(), () =>
            {
                var reader = new AssetReader();
                return asset =>
                {
                    lock (gate)
                    {
                        while (open > 0 && open + asset.Stamp.Length > Budget)
                            Monitor.Wait(gate);
                        open += asset.Stamp.Length;
                    }

                    try
                    {
                        if (asset.Stamp.Length > Budget)
                            ReleaseMemory();
                        visit(asset, reader.Read(asset));
                    }
                    finally
                    {
                        if (reader.Capacity > KeptBuffers)
                        {
                            reader = new AssetReader();
                            ReleaseMemory();
                        }

                        lock (gate)
                        {
                            open -= asset.Stamp.Length;
                            Monitor.PulseAll(gate);
                        }
                    }
                };
            });
        }

        // The collector would otherwise let several generations of large buffers pile up, on top of what reading scripts left.
#if NET7_0_OR_GREATER
        private static void ReleaseMemory() => GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
#else
        private static void ReleaseMemory() => GC.Collect();
#endif
    }
}
