using System;
using System.Collections.Concurrent;
using System.Collections.Generic;
using System.Linq;
using System.Text;
using System.Text.RegularExpressions;
using Tenon.Model.Changes;
using Tenon.Model.Data;
using Tenon.Model.Schema;

namespace Tenon.Model.Migration
{
    /// <summary>Gives a type, and the types nested in it, another name, namespace or assembly.</summary>
    internal sealed class TypeRename : Rewrite
    {
        private readonly TypeName _from;
        private readonly TypeName _to;
        private readonly string? _fromAssembly;
        private readonly string? _toAssembly;
        private readonly string? _outer;
        private readonly Regex _mention;
        private readonly CompiledScript _scripts;

        // The type in the code, under either name.
        private readonly TypeRef? _old;
        private readonly TypeRef? _new;

        // The stored types that were replaced, and those that were left since the code still has them.
        private readonly ConcurrentDictionary<(string Assembly, string FullName), bool> _replaced = new();
        private volatile bool _leftLivingType;

        /// <exception cref="TenonException">A name is malformed or ambiguous, or the code has both.</exception>
        public TypeRename(MigrationScope scope, string from, string to, string? fromAssembly = null, string? toAssembly = null)
            : base(scope)
        {
            (_from, _to) = (new TypeName(from), new TypeName(to));
            (_fromAssembly, _toAssembly) = (AssemblyName(fromAssembly), AssemblyName(toAssembly));
            var renamed = _to.FindIn(Schema, _toAssembly)
                .Where(type => _from.Text != _to.Text || _toAssembly != null || type.Assembly != _fromAssembly).ToArray();
            _new = Single(renamed.Length > 1 && renamed.Any(type => type.Assembly == _fromAssembly)
                ? renamed.Where(type => type.Assembly == _fromAssembly) : renamed, "--assembly");
            var old = _from.FindIn(Schema, _fromAssembly).Where(type => _new == null
                || (type.Assembly == _new.Assembly && type.FullName != _new.FullName && HasArityOf(type.FullName, _new)));
            _old = Single(old, "--from-assembly");
            if (_old != null && _new != null)
                RefuseMerge();
            if (from == to && _new == null && _toAssembly == null)
                throw new TenonException("The two names are the same. To move a type to another assembly, name that with --assembly.");
            _outer = _new == null ? _to.OuterIn(Schema) : null;

            // A bare name is too common a word to be told from other text, unless an assembly follows it.
            _mention = new Regex($@"(?<![\w.]){Regex.Escape(_from.Text).Replace(@"\.", @"(`\d+)?[.+/]")}"
                + (_from.Text.Contains('.') ? @"(?![\w.])" : @", [\w.-]+(,|\]|$)"));
            _scripts = new CompiledScript(scope, _from.Text, Replace);
        }

        public override IEnumerable<string> OldNames => new[] { _from.Text };

        protected override IEnumerable<string> Extensions => ScriptData;

        public override void Visit(RewriteContext context)
        {
            var seen = new HashSet<int>();
            new TypeSites(context, (node, stored) =>
            {
                seen.Add(node.Index);
                var type = Replace(stored);
                if (type == null && _to.Match(stored.FullName) is { } name && (_new == null || name == _new.FullName)
                    && stored.Assembly == (_new?.Assembly ?? _toAssembly ?? _old?.Assembly ?? stored.Assembly))
                {
                    context.FoundNewName(node);
                }

                return type;
            }).Visit();
            _scripts.Visit(context);

            var word = Encoding.UTF8.GetBytes(_from.Text.Split('.').Last());
            if (_from.Text == _to.Text || context.File.Yaml.Text.Content.IndexOf(word) < 0)
                return;
            foreach (var node in context.ScriptValues())
            {
                if (node.Raw.IndexOf(word) >= 0 && !seen.Contains(node.Index) && !node.HasKey("ns") && _mention.IsMatch(node.Text))
                {
                    context.Leave(node, _from.Text,
                        $"This text mentions {_from.Text}. It is left, since only its script knows what it means.");
                }
            }
        }

        public override void Conclude(MigrationPlan plan)
        {
            if (_replaced.IsEmpty && _leftLivingType)
            {
                throw new TenonException($"The stored {_from.Text} is still in the code, in another assembly than {_to.Text}. "
                    + "If that is another type, name the right assembly with --assembly. "
                    + "To make the two one, add --from-assembly and --merge.");
            }

            if (plan.FoundNothing && _old == null && _new == null)
                throw new TenonException($"Neither the code nor any file has the type {_from.Text}.{_from.Suggestion(Schema)}");
            if (_replaced.Count > 1 && !Scope.Merges)
            {
                var names = _replaced.Keys.Select(type => $"{type.FullName} in {type.Assembly}")
                    .OrderBy(name => name, StringComparer.Ordinal);
                plan.Obstacles.Add(new Remark($"The files store {string.Join(" and ", names)}. "
                    + "Choose one, with --from-assembly or its type parameters, or add --merge to rename them all."));
            }

            plan.JudgeNewName(_to.Text, isExpected: _new != null);
            if (_toAssembly != null && (_new ?? _old) is { } known
                && StableWrappers.IdOf(Schema.Find(known.Assembly, known.FullName)!) != null)
            {
                plan.Notes.Add(new Remark("Stable references go by the type's id. Run 'tenon fix' once the code has moved."));
            }

            if (_new == null && plan.Changes.Count > 0)
            {
                plan.Notes.Add(new Remark(_old != null ? $"Now rename or move {_from.Text} in the code, before Unity saves these files."
                    : $"The code on disk has no type {_to.Text}.{_to.Suggestion(Schema)}"));
            }
        }

        private static string? AssemblyName(string? name) => name == null ? null
            : Regex.IsMatch(name, @"^[^\s\p{Cc},:\[\]/\\]+( [^\s\p{Cc},:\[\]/\\]+)*\z") ? Regex.Replace(name, @"\.dll\z", "")
            : throw new TenonException($"'{name}' is not the name of an assembly.");

        private static TypeRef? Single(IEnumerable<TypeRef> types, string option) => types.Skip(1).Any()
            ? throw new TenonException($"The code has {string.Join(" and ", types.Select(type => $"{type.FullName} in {type.Assembly}"))}. "
                + $"Choose one, with {option} or its type parameters.")
            : types.FirstOrDefault();

        private static bool HasArityOf(string fullName, TypeRef type) => TypeName.ArityOf(fullName) == TypeName.ArityOf(type.FullName);

        private void RefuseMerge()
        {
            if (new Lineage(Schema, _new!).DerivesFrom(TypeRef.UnityObject.FullName) == Answer.Yes)
            {
                throw new TenonException($"The code has both {_from.Text} and {_to.Text}. "
                    + "Components and assets are tied to their script's file, so a rename cannot turn one into the other.");
            }

            if (!Scope.Merges)
                throw new TenonException($"The code has both {_from.Text} and {_to.Text}, so their data would collide. {Hints.Merge}");
        }

        // An empty assembly is that of a DLL that is not on disk.
        private TypeRef? Replace(TypeRef stored)
        {
            if (_from.Match(stored.FullName) is not { } name)
                return null;
            var wanted = _fromAssembly ?? (_new == null && !Scope.Merges ? _old?.Assembly : null);
            if ((wanted != null && stored.Assembly != wanted && stored.Assembly.Length > 0)
                || ((_new ?? _old) is { } known && !HasArityOf(name, known)))
            {
                return null;
            }

            var assembly = _new?.Assembly ?? _toAssembly ?? stored.Assembly;
            var newName = _new?.FullName ?? _to.StoredAfter(name, _outer);
            if (assembly == stored.Assembly && (newName == name || stored.FullName == newName))
                return null;
            if (_new != null && !(Scope.Merges && (_old != null || _fromAssembly != null)) && Schema.Find(stored.Assembly, name) != null)
            {
                _leftLivingType |= _from.Text != _to.Text || _fromAssembly != null;
                return null;
            }

            if (stored.Assembly.Length > 0)
                _replaced.TryAdd((stored.Assembly, name), true);
            return new TypeRef(TypeRefKind.Named, assembly, newName + stored.FullName.Substring(name.Length));
        }
    }
}
