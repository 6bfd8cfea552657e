namespace Tenon
{
    /// <summary>
    /// A generator of your own. Derive from this in editor code, with a constructor that takes no arguments, and Tenon runs it
    /// in the editor with its own generators. The command line runs no project code, and leaves its files alone.
    /// </summary>
    public abstract class CodeGenerator
    {
        /// <summary>Whether importing, moving or deleting an asset should run the generators.</summary>
        /// <param name="assetPath">A path such as <c>Assets/Audio/Step.wav</c>.</param>
        public virtual bool DependsOn(string assetPath) => false;

        /// <summary>
        /// Adds every file that should exist. Those that changed are written, and earlier ones that are not added are deleted. If
        /// this throws, the generator's files stay as they are.
        /// </summary>
        public abstract void Generate(GeneratorOutput output);
    }
}
