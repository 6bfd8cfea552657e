using System;
using System.Linq;
using Tenon.Linking;
using Tenon.Model.Project;
using Tenon.Model.Schema;

namespace Tenon.Model.Migration
{
    /// <summary>Replaces the names of members and types in the paths that member references and callbacks store.</summary>
    internal static class LinkSites
    {
        /// <summary>Gives a member another name wherever a path goes through it. The code may have either name.</summary>
        /// <param name="context">The file.</param>
        /// <param name="scope">The project.</param>
        /// <param name="name">The two names.</param>
        /// <param name="isOurs">Whether a member that is reached on a class is the one that is renamed.</param>
        public static void Rename(
            RewriteContext context, MigrationScope scope, (string Old, string New) name, Func<Lineage, SchemaMember, bool> isOurs)
        {
            var lookup = new MemberLookup(scope.Schema);
            foreach (var link in StoredLink.In(context.View).Where(link => link.Steps.Any(step => step.Name == name.Old)))
            {
                Walk(context, link, lookup, (owner, step) =>
                {
                    if (step.Name != name.Old)
                        return (step, null);
                    var lineage = new Lineage(scope.Schema, step.Extension == null ? owner : lookup.TypeOf(step.Extension) ?? owner);
                    var (old, renamed) = (lookup.Candidates(owner, step).FirstOrDefault(),
                        lookup.Candidates(owner, step.Named(name.New)).FirstOrDefault());
                    if ((old ?? renamed) is not { } member || !isOurs(lineage, member))
                        return (step, null);
                    if (old?.Name == name.Old && renamed?.Name == name.New && !scope.Merges)
                    {
                        context.Stop(link.Node, name.Old,
                            $"{owner} has both '{name.Old}' and '{name.New}' for this link, so they would collide. {Hints.Merge}");
                    }

                    return (step.Named(name.New), member);
                }, name.Old);
            }
        }

        /// <summary>Writes the present name wherever a path reaches a member by a former one.</summary>
        public static void FollowFormerNames(RewriteContext context, MigrationScope scope)
        {
            var lookup = new MemberLookup(scope.Schema);
            foreach (var link in StoredLink.In(context.View))
            {
                Walk(context, link, lookup,
                    (owner, step) => lookup.Candidates(owner, step) is { Length: > 0 } found ? (step.Named(found[0].Name), found[0])
                        : (step, null), null);
            }
        }

        /// <summary>Replaces the types in signatures. They are stored without an assembly.</summary>
        public static void RenameTypes(RewriteContext context, Func<Yaml.YamlNode, TypeRef, TypeRef?> replace)
        {
            foreach (var link in StoredLink.In(context.View))
            {
                string? oldName = null;
                TypeSpelling Change(TypeSpelling type)
                {
                    var name = type.NameWithArity.Replace('+', '/');
                    var stored = context.View.Schema.Named(name.Split('.', '/').Last()).FirstOrDefault(known => known.FullName == name)
                        ?? new TypeRef(TypeRefKind.Named, name.StartsWith("System.", StringComparison.Ordinal) ? TypeRef.SystemAssembly
                            : "", name);
                    var renamed = replace(link.Node, stored)?.FullName ?? name;
                    oldName ??= renamed == name ? null : TypeRef.ForPeople(name);
                    return new TypeSpelling(renamed.Replace('/', '+'), type.Arguments.Select(Change).ToArray(), type.Ranks);
                }

                var steps = link.Steps.Select(step => step.With(Change)).ToArray();
                if (oldName != null && !context.IsSet(link.Node))
                    context.Set(link.Node, link.TextOf(steps), oldName);
            }
        }

        private static void Walk(
            RewriteContext context, StoredLink link, MemberLookup lookup,
            Func<TypeRef, MemberStep, (MemberStep Step, SchemaMember? Member)> change, string? wanted)
        {
            var (steps, owner) = (link.Steps.ToArray(), link.Start);
            for (var i = 0; i < steps.Length; i++)
            {
                if (owner == null)
                {
                    if (steps[i].Name == wanted)
                    {
                        context.Leave(link.Node, wanted,
                            $"'{wanted}' is left in this link, since the class that it is reached on is not known.");
                    }

                    continue;
                }

                var (step, member) = change(owner, steps[i]);
                (steps[i], owner) = (step, (member ?? lookup.Candidates(owner, step).FirstOrDefault())?.Type);
            }

            if (link.Steps.Where((step, i) => step.Name != steps[i].Name).FirstOrDefault() is { } first)
                context.Set(link.Node, link.TextOf(steps), first.Name);
        }
    }
}
