using System;
using System.Collections.Generic;
using System.IO;
using Tenon;

namespace Skirmish
{
    /// <summary>A saved game's file, which loads even if it is damaged or a mod has been removed.</summary>
    public sealed class SaveSlot
    {
        private readonly string path;

        public SaveSlot(string path) => this.path = path;

        /// <summary>Where a save is kept whole when it holds something of a mod that is gone.</summary>
        public string ModdedPath => path + ".modded";

        public void Save(SaveGame game) => SaveFile.WriteJson(path, game, new SerializerOptions { Indented = true });

        /// <summary>The saved game, or null if none loads. <paramref name="tell"/> gets what the player should know.</summary>
        public SaveGame? Load(Action<string> tell)
        {
            var unknown = new SortedSet<string>(StringComparer.Ordinal);
            var options = new SerializerOptions { OnUnknownType = skipped => unknown.Add(skipped.Name) };
            try
            {
                var game = SaveFile.ReadOrPrevious<SaveGame>(path, out var problem, options);
                if (problem != null)
                    tell("The last save could not be read, so the one before it was loaded.");
                if (unknown.Count > 0)
                {
                    // The next save will not have what was skipped.
                    File.Copy(problem == null ? path : SaveFile.PreviousPath(path), ModdedPath, overwrite: true);
                    tell($"No installed mod has {string.Join(", ", unknown)}. The whole save is kept as {Path.GetFileName(ModdedPath)}.");
                }

                return game;
            }
            catch (IOException error) when (error is FileNotFoundException or DirectoryNotFoundException)
            {
                return null;
            }
            catch (TenonException error)
            {
                tell($"The save could not be read, so a new game begins. {error.Message}");
                return null;
            }
        }
    }
}
