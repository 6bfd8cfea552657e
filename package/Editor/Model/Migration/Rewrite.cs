using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Changes;
using Tenon.Model.Project;
using Tenon.Model.Schema;

namespace Tenon.Model.Migration
{
    /// <summary>
    /// One kind of change to a project's data. It only says what is to change; a <see cref="MigrationPlan"/> collects that.
    /// </summary>
    internal abstract class Rewrite
    {
        protected Rewrite(MigrationScope scope)
        {
            Scope = scope;
            Schema = scope.Schema;
        }

        public MigrationScope Scope { get; }

        /// <summary>The types that files are read against.</summary>
        public ISchema Schema { get; protected set; }

        /// <summary>The names that are looked for. A file that cannot be parsed, and holds none of them, is not affected.</summary>
        public abstract IEnumerable<string> OldNames { get; }

        /// <summary>Whether the files have to be read at all.</summary>
        public virtual bool ReadsFiles => OldNames.Any();

        /// <summary>The endings of the files that may be affected, for those whose content is not on disk.</summary>
        protected abstract IEnumerable<string> Extensions { get; }

        /// <summary>The endings of the files that hold the data of scripts.</summary>
        protected static IEnumerable<string> ScriptData { get; } =
            ".unity .scene .prefab .asset .preset .anim .controller .playable .signal .meta".Split(' ');

        public virtual bool MayAffect(Asset asset) => Extensions.Any(asset.HasExtension);

        /// <summary>Looks at one file. It is called from several threads.</summary>
        public abstract void Visit(RewriteContext context);

        /// <summary>The edits to text files that are not Unity's. What stands in their way goes into the plan.</summary>
        public virtual IEnumerable<FileChange> ChangeOtherFiles(MigrationPlan plan) => Enumerable.Empty<FileChange>();

        /// <summary>Judges the whole, once every file is visited.</summary>
        /// <exception cref="TenonException">The name is in neither the code nor the data.</exception>
        public virtual void Conclude(MigrationPlan plan)
        {
        }
    }
}
