using System;
using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Project;
using Tenon.Model.Schema;
using Tenon.Model.Yaml;

namespace Tenon.Model.Migration
{
    /// <summary>
    /// A property path with the class in which each of its keys is looked up. It needs no object, so it serves presets and clips too,
    /// and it goes on through a field that is a managed reference.
    /// </summary>
    internal sealed class FieldSteps
    {
        /// <param name="fields">The layouts.</param>
        /// <param name="owner">The class that the path starts in; null where that is not known.</param>
        /// <param name="path">The path.</param>
        /// <param name="managedTypeAt">Gives the stored class of the managed reference at a start of the path.</param>
        public FieldSteps(FieldResolver fields, TypeRef? owner, string path, Func<string, TypeRef?> managedTypeAt)
        {
            Steps = PropertyPath.Steps(path);
            var layout = owner == null ? null : fields.LayoutOf(owner);
            for (var i = 0; i < Steps.Count; i++)
            {
                if (Steps[i].StartsWith("Array.", StringComparison.Ordinal))
                    continue;
                var isEntry = i == 0 && PropertyPath.IsManagedReference(Steps[0], out _);
                if (isEntry || Field?.Declaration.IsManagedReference == true)
                {
                    var stored = managedTypeAt(string.Join(".", Steps.Take(Math.Max(i, 1))));
                    layout = fields.LayoutOfStored(stored);
                    (EndsInUnknownReference, UnknownType) = (layout == null, stored);
                }

                if (isEntry)
                    continue;
                Field = layout?[Steps[i]] is { WhyNotSaved: null } field ? field : null;
                if (layout == null)
                    break;
                Keys.Add((i, layout));
                layout = Field == null ? null : fields.InlineLayoutOf(Field);
            }
        }

        public List<string> Steps { get; }

        /// <summary>The steps that were looked up in a class.</summary>
        public List<(int Step, SavedLayout Layout)> Keys { get; } = new List<(int, SavedLayout)>();

        /// <summary>The field that the whole path names, or an item of which it names.</summary>
        public SavedField? Field { get; }

        /// <summary>Whether the look-ups ended at a managed reference whose class is not known.</summary>
        public bool EndsInUnknownReference { get; }

        /// <summary>The name that is stored for that reference, if any.</summary>
        public TypeRef? UnknownType { get; }
    }
}
