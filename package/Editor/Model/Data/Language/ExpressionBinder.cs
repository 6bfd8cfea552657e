using System.Collections.Generic;
using System.Linq;
using Tenon.Inspection;
using Tenon.Model.Text;

namespace Tenon.Model.Data
{
    /// <summary>Finds what the names in an expression mean, and checks its types. The analyzer and the inspector share it.</summary>
    internal sealed class ExpressionBinder<TType>
        where TType : class
    {
        private const ValueKinds Bits = ValueKinds.Integer | ValueKinds.Enum;
        private const ValueKinds Referring = ValueKinds.Object | ValueKinds.Text | ValueKinds.List | ValueKinds.Record
            | ValueKinds.Polymorphic
            | ValueKinds.Nullable | ValueKinds.Type | ValueKinds.Other;

        private readonly TypeSystem<TType> _types;
        private readonly TType _owner;
        private readonly IReadOnlyDictionary<string, TType> _locals;

        public ExpressionBinder(TypeSystem<TType> types, TType owner, IReadOnlyDictionary<string, TType> locals)
        {
            _types = types;
            _owner = owner;
            _locals = locals;
        }

        /// <exception cref="ExpressionException">A name or a type is wrong.</exception>
        public (ValueKinds Kinds, TType? Type) Bind(Term term)
        {
            if (term.Kind == TermKind.Name)
                return BindName(term, mayBeType: false);
            if (term.Kind == TermKind.New || term is { Kind: TermKind.Binary, Text: "=" })
                throw new ExpressionException("An object cannot be made here", term.Position);
            if (term.Kind == TermKind.Is)
                return BindIs(term);
            var operands = term.Operands.Select(Bind).ToArray();
            switch (term.Kind)
            {
                case TermKind.Constant:
                    return (term.Value switch
                    {
                        bool => ValueKinds.Boolean,
                        decimal => ValueKinds.Integer,
                        double => ValueKinds.Real,
                        string => ValueKinds.Text,
                        _ => ValueKinds.None,
                    }, null);
                case TermKind.Owner:
                    return Typed(_owner);
                case TermKind.Array:
                    return (ValueKinds.List, null);
                case TermKind.Index when operands.Length != 2 || (operands[0].Kinds & ValueKinds.Map) != 0:
                    throw new ExpressionException("Only a list or an array can be indexed here, by one number", term.Position);
                case TermKind.Index:
                    Need(ValueKinds.List, "a list", term.Operands[0], operands[0]);
                    Need(Bits, "an integer", term.Operands[1], operands[1]);
                    return operands[0].Type is { } list && _types.ElementOf(list) is { } item ? Typed(item) : default;
                case TermKind.Conditional:
                    NeedCondition(term.Operands[0], operands[0]);
                    return operands[1].Kinds == ValueKinds.None ? operands[2] : (operands[1].Kinds | operands[2].Kinds, operands[1].Type);
                default:
                    return BindOperator(term, operands);
            }
        }

        /// <summary>As in C#, one of Unity's objects counts as true while it exists.</summary>
        public void NeedCondition(Term term, (ValueKinds Kinds, TType? Type) found) =>
            Need(ValueKinds.Boolean | ValueKinds.Object, "true or false", term, found);

        public void Need(ValueKinds kinds, string wanted, Term term, (ValueKinds Kinds, TType? Type) found)
        {
            if (found.Kinds != ValueKinds.None && (found.Kinds & kinds) == 0)
                throw new ExpressionException($"{Describe(term, found)} is not {wanted}", term.Position);
        }

        /// <summary>Whether a value can be passed as <paramref name="target"/>.</summary>
        public bool Fits((ValueKinds Kinds, TType? Type) value, TType target)
        {
            var (given, wanted) = (value.Kinds & ~ValueKinds.Nullable, _types.KindsOf(target) & ~ValueKinds.Nullable);
            if (given == ValueKinds.None || wanted == ValueKinds.None || _types.NameOf(target) == "System.Object")
                return true;
            if ((given & ValueKinds.Number) != 0 && (wanted & ValueKinds.Number) != 0)
                return given == ValueKinds.Integer || wanted == ValueKinds.Real;
            return value.Type == null ? (given & wanted) != 0 : _types.MayBe(_types.Unwrap(value.Type), _types.Unwrap(target));
        }

        public void NeedComparable(Term at, (ValueKinds Kinds, TType? Type) left, (ValueKinds Kinds, TType? Type) right)
        {
            var isComparable = left.Kinds == ValueKinds.None || right.Kinds == ValueKinds.None
                || ((left.Kinds & ValueKinds.Number) != 0 && (right.Kinds & ValueKinds.Number) != 0)
                || (left.Type != null && right.Type != null ? Fits(left, right.Type) || Fits(right, left.Type)
                    : (left.Kinds & right.Kinds) != 0 || ((left.Kinds & Bits) != 0 && (right.Kinds & Bits) != 0));
            if (!isComparable)
            {
                throw new ExpressionException($"{Describe(at.Operands[0], left)} cannot be compared with {Describe(at.Operands[1], right)}",
                    at.Position);
            }
        }

        public ExpressionException Missing(Term term, TType owner, IEnumerable<string> names) => new ExpressionException(
            $"{_types.Display(owner)} has no member '{term.Text}'", term.Position, term.Text, Suggestions.Nearest(term.Text, names));

        private static string? PathOf(Term term) => term.Kind != TermKind.Name || term.Arguments != null ? null
            : term.Operands.Count == 0 ? term.Text
            : PathOf(term.Operands[0]) is { } outer ? outer + "." + term.Text : null;

        private (ValueKinds Kinds, TType? Type) Typed(TType type) => (_types.KindsOf(type), type);

        private string Describe(Term term, (ValueKinds Kinds, TType? Type) value) =>
            (term.Kind == TermKind.Index ? "the item"
                : term.Kind is TermKind.Unary or TermKind.Binary or TermKind.Conditional ? $"the result of '{term.Text}'"
                    : $"'{term.Text.Trim('"', '\'')}'")
            + (value.Type == null ? "" : $" ({_types.Display(value.Type)})");

        private (ValueKinds Kinds, TType? Type) BindOperator(Term term, (ValueKinds Kinds, TType? Type)[] operands)
        {
            var all = operands.Aggregate(ValueKinds.None, (kinds, operand) => kinds | operand.Kinds);
            void NeedAll(ValueKinds kinds, string wanted)
            {
                for (var i = 0; i < operands.Length; i++)
                    Need(kinds, wanted, term.Operands[i], operands[i]);
            }

            switch (term.Text)
            {
                case "!" or "&&" or "||":
                    NeedAll(ValueKinds.Boolean | ValueKinds.Object, "true or false");
                    return (ValueKinds.Boolean, null);
                case "==" or "!=":
                    NeedComparable(term, operands[0], operands[1]);
                    if (term.Operands.Any(operand => operand is { Kind: TermKind.Constant, Value: null }))
                        NeedAll(Referring, "something that can be null");
                    return (ValueKinds.Boolean, null);
                case "<" or "<=" or ">" or ">=":
                    NeedAll(ValueKinds.Number | ValueKinds.Enum, "a number");
                    NeedComparable(term, operands[0], operands[1]);
                    return (ValueKinds.Boolean, null);
                case "&" or "|" or "^" or "~":
                    NeedAll(term.Text == "~" || (all & Bits) != 0 ? Bits : ValueKinds.Boolean, "an integer or an enum");
                    if (operands.Length == 2)
                        NeedComparable(term, operands[0], operands[1]);
                    return (all, operands[0].Type);
                case "+" when (all & ValueKinds.Text) != 0:
                    NeedAll(ValueKinds.Text | ValueKinds.Number, "a text or a number");
                    return (ValueKinds.Text, null);
                default:
                    NeedAll(ValueKinds.Number, "a number");
                    return ((all & ValueKinds.Real) != 0 ? ValueKinds.Real : all & ValueKinds.Integer, null);
            }
        }

        private (ValueKinds Kinds, TType? Type) BindIs(Term term)
        {
            var (left, pattern) = (Bind(term.Operands[0]), term.Operands[1]);
            var right = pattern.Kind == TermKind.Name ? BindName(pattern, mayBeType: true) : Bind(pattern);
            if (pattern.Kind != TermKind.Type)
                NeedComparable(term, left, right);
            return (ValueKinds.Boolean, null);
        }

        private (ValueKinds Kinds, TType? Type) BindName(Term term, bool mayBeType)
        {
            var (path, receiver) = (PathOf(term), term.Operands.Count == 0 ? null : term.Operands[0]);
            if (receiver == null && term.Arguments == null && _locals.TryGetValue(term.Text, out var local))
            {
                term.Kind = TermKind.Local;
                return Typed(local);
            }

            var head = path?.Split('.')[0];
            if (mayBeType && head != null && !_locals.ContainsKey(head) && !_types.MembersNamed(_owner, head)
                .Any() && _types.FindType(path!, _owner) is { } type)
            {
                (term.Kind, term.Value, term.Operands) = (TermKind.Type, type, System.Array.Empty<Term>());
                return Typed(type);
            }

            var arguments = (term.Arguments ?? System.Array.Empty<Term>()).Select(Bind).ToArray();
            if (receiver != null && BuiltIns.StaticResult(PathOf(receiver), term,
                arguments.Select(argument => argument.Kinds).ToArray()) is { } result)
            {
                (term.Kind, term.Operands) = (TermKind.BuiltIn, term.Arguments!);
                return (result, null);
            }

            var target = receiver == null ? Typed(_owner) : receiver.Kind == TermKind.Name ? BindName(receiver, mayBeType: true)
                : Bind(receiver);
            if (receiver is { Kind: not TermKind.Type } && BuiltIns.Result(target.Kinds, term) is { } kinds)
            {
                if (arguments.Length == 1 && term.Text == "HasFlag" && target.Type != null && !Fits(arguments[0], target.Type))
                {
                    throw new ExpressionException($"{Describe(term.Arguments![0], arguments[0])} is no {_types.Display(target.Type)}",
                        term.Position);
                }

                (term.Kind, term.Operands) = (TermKind.BuiltIn, term.Operands.Concat(term.Arguments ?? System.Array.Empty<Term>())
                    .ToArray());
                return kinds != ValueKinds.None || target.Type == null ? (kinds, null) : Typed(_types.ArgumentsOf(target.Type)[0]);
            }

            return target.Type == null
                ? throw new ExpressionException($"{Describe(receiver!, target)} has no member '{term.Text}' here", term.Position)
                : BindMember(term, target.Type, receiver, arguments);
        }

        private (ValueKinds Kinds, TType? Type) BindMember(
            Term term, TType owner, Term? receiver, (ValueKinds Kinds, TType? Type)[] arguments)
        {
            var reachable = _types.MembersOf(owner).Where(member => receiver?.Kind != TermKind.Type || member.IsStatic);
            var named = reachable.Where(member => member.Name == term.Text).ToArray();
            if (named.Length == 0)
            {
                // It may be a type's name that is mistyped.
                var types = receiver != null ? Enumerable.Empty<string>()
                    : reachable.Where(member => _types.KindsOf(member.Type) == ValueKinds.Enum)
                        .Select(member => _types.Display(member.Type)).Concat(_locals.Keys);
                throw Missing(term, owner, reachable.Select(member => member.Name).Concat(types));
            }

            // A method without parameters can be named as if it were a property.
            var found = named.FirstOrDefault(member => member.Parameters == null ? term.Arguments == null
                : member.Parameters.Count == arguments.Length && arguments.Zip(member.Parameters, Fits).All(fits => fits));
            if (found == null)
            {
                throw new ExpressionException(named[0].Parameters is not { } parameters ? $"'{term.Text}' is not a method"
                    : $"'{term.Text}' takes ({string.Join(", ", parameters.Select(_types.Display))})", term.Position);
            }

            (term.Kind, term.Value) = (TermKind.Member, found);
            return Typed(found.Type);
        }
    }
}
