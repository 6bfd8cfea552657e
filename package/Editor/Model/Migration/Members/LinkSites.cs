using System;
using System.Collections.Generic;
using System.Linq;
using Tenon.Linking;
using Tenon.Model.Data;
using Tenon.Model.Schema;

namespace Tenon.Model.Migration
{
    /// <summary>Replaces the names of members and types in the paths that member references and callbacks store.</summary>
    internal static class LinkSites
    {
        /// <summary>Gives a step as it is to be, and its member where that has been looked up.</summary>
        private delegate (MemberStep Step, SchemaMember? Member) StepChange(TypeRef owner, MemberStep step);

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
                Walk(context, link, lookup, name.Old, (owner, step) =>
                {
                    if (step.Name != name.Old)
                        return (step, null);
                    var lineage = new Lineage(scope.Schema, step.Extension == null ? owner : lookup.TypeOf(step.Extension) ?? owner);
                    var (old, renamed) = (lookup.Reached(owner, step), lookup.Reached(owner, step.Named(name.New)));

                    // Until it was renamed, ours hid a member of a base class. A link that was picked on that class means that member.
                    if (old != null && renamed != null && !isOurs(lineage, old) && old.Definition != renamed.Definition
                        && new Lineage(scope.Schema, renamed.Level).Level(old.Level.FullName) != null
                        && (step != link.Steps[0] || StoredTypeName.FromQualified(link.StoredClass)?.FullName != old.Level.FullName))
                    {
                        old = null;
                    }

                    if ((old ?? renamed) is not { } member || !isOurs(lineage, member))
                        return (step, null);
                    if (old?.Name == name.Old && renamed == null
                        && lookup.MembersOf(lineage.Type).Any(other => other.Name == name.New && isOurs(lineage, other)))
                    {
                        context.Leave(link.Node, name.Old, $"This link is left, since it still reaches {owner}.{old.Step}, and no "
                            + $"'{name.New}' fits it. To rename that overload, give its parameters after the old name.");
                        return (step, null);
                    }

                    if (old?.Name == name.Old && renamed?.Name == name.New && !scope.Merges)
                    {
                        context.Stop(link.Node, name.Old,
                            $"{owner} has both '{name.Old}' and '{name.New}' for this link, so they would collide. {Hints.Merge}");
                    }

                    return (step.Named(name.New), member);
                });
            }
        }

        /// <summary>Writes the present name wherever a path reaches a member by a former one.</summary>
        public static void FollowFormerNames(RewriteContext context, MigrationScope scope)
        {
            var lookup = new MemberLookup(scope.Schema);
            foreach (var link in StoredLink.In(context.View))
            {
                Walk(context, link, lookup, null, (owner, step) =>
                    lookup.Candidates(owner, step) is { Length: > 0 } found ? (step.Named(found[0].Name), found[0]) : (step, null));
            }
        }

        /// <summary>Replaces the types in signatures. They are stored without an assembly.</summary>
        public static void RenameTypes(RewriteContext context, Func<Yaml.YamlNode, TypeRef, TypeRef?> replace)
        {
            foreach (var link in StoredLink.In(context.View).Where(link => link.Source == null))
            {
                string? oldName = null;
                TypeNameSyntax Change(TypeNameSyntax type)
                {
                    var stored = StoredAs(context.View.Schema, type).Select(old => (old.FullName, New: replace(link.Node, old)?.FullName))
                        .FirstOrDefault(change => change.New != null && change.New != change.FullName);
                    oldName ??= stored.New == null ? null : TypeRef.ForPeople(stored.FullName);
                    return new TypeNameSyntax(stored.New == null ? type.Name
                            : stored.New.Replace('/', '+') + (type.Name.EndsWith('&') ? "&" : ""),
                        type.Arguments.Select(Change).ToArray(), type.Ranks);
                }

                // A member in the path may have got its present name in this run.
                var steps = (context.Relinked.GetValueOrDefault(link.Node.Index) ?? link.Steps).Select(step => step.With(Change)).ToArray();
                if (oldName != null)
                    context.Set(link.Node, link.TextOf(steps), oldName);
            }
        }

        private static IEnumerable<TypeRef> StoredAs(ISchema schema, TypeNameSyntax type)
        {
            var names = SchemaMember.FullNamesOf(type).ToArray();
            return names.SelectMany(name => schema.Named(name.Split('.', '/').Last()).Where(known => known.FullName == name))
                .FirstOrDefault() is { } present ? new[] { present }
                : names.Select(name => new TypeRef(TypeRefKind.Named, FormerAssemblyOf(schema, name), name));
        }

        // For a type that the code does not have, the assembly that a [MovedFrom] gives; empty where none does.
        private static string FormerAssemblyOf(ISchema schema, string name) =>
            name.StartsWith("System.", StringComparison.Ordinal) ? TypeRef.SystemAssembly
            : schema.AllTypes.Select(entry => entry.Type.FormerName?.Split('|'))
                .FirstOrDefault(moved => moved is { Length: 2 }
                    && (name + "/").StartsWith(moved[1] + "/", StringComparison.Ordinal))?[0] ?? "";

        private static void Walk(RewriteContext context, StoredLink link, MemberLookup lookup, string? wanted, StepChange change)
        {
            var steps = Changed(link, lookup, change, out var known);
            if (link.Source == null && link.Steps.Skip(link.Start == null ? 0 : known + 1).Any(step => step.Name == wanted))
                context.Leave(link.Node, wanted!, $"'{wanted}' is left in this link, since the class that it is reached on is not known.");
            if (known == 0)
                return;

            var first = link.Steps.Where((step, i) => step.Name != steps[i].Name).FirstOrDefault();
            if (link.Source is { } source)
            {
                var reason = $"This link reaches {link.Start}.{MemberStep.Join(link.Steps)}, and shares that text, stored in "
                    + $"{link.File.Asset.Path}, with a link to another class. Rename the code, and pick both members again by hand.";
                if (MemberStep.Join(Changed(source, lookup, change, out var theirs)) != MemberStep.Join(steps) && theirs > 0)
                    context.Stop(link.Node, wanted ?? link.Steps[0].Name, reason);
                else if (first == null)
                    context.Need(link.File, link.Value, link.Node, reason);

                // What the prefab's own link makes of the text is written there.
                if (theirs > 0)
                    return;
            }

            if (first == null)
                return;
            context.Set(link.Value, link.TextOf(steps), first.Name, link.File);
            if (link.Source == null)
                context.Relinked[link.Node.Index] = steps;
        }

        // The steps as they are to be, and how many of them lead to a member.
        private static MemberStep[] Changed(StoredLink link, MemberLookup lookup, StepChange change, out int known)
        {
            var (steps, owner) = (link.Steps.ToArray(), link.Start);
            for (known = 0; known < steps.Length && owner != null; known += owner == null ? 0 : 1)
            {
                var (step, member) = change(owner, steps[known]);
                (steps[known], owner) = (step, (member ?? lookup.Candidates(owner, step).FirstOrDefault())?.Type);
            }

            return steps;
        }
    }
}
