using System;
using System.Collections.Generic;
using System.Linq;
using System.Text.RegularExpressions;
using Tenon.Inspection;
using Tenon.Model.Text;

namespace Tenon.Model.Data
{
    /// <summary>Checks an attribute's text for what its role asks of it.</summary>
    internal static class AttributeText
    {
        /// <summary>The name by which a validator means the value that it stands on.</summary>
        public const string ValueName = "value";

        /// <summary>The name by which an attribute on a dictionary's values means their key.</summary>
        public const string KeyName = "key";

        /// <summary>Returns the bound expression, or for a callback or factory the method alone.</summary>
        /// <param name="types">What is known of types.</param>
        /// <param name="text">The attribute's text.</param>
        /// <param name="role">What it is for.</param>
        /// <param name="owner">The type that declares the member.</param>
        /// <param name="value">The type of the value that the attribute applies to; null on a method or a type.</param>
        /// <param name="locals">The neighbouring cells by name.</param>
        /// <exception cref="ExpressionException">The text does not fit.</exception>
        public static Term Bind<TType>(
            TypeSystem<TType> types, string text, ExpressionRole role, TType owner, TType? value, IReadOnlyDictionary<string, TType> locals)
            where TType : class
        {
            if (role == ExpressionRole.Pattern)
                return new Term(TermKind.Constant, text, 0) { Value = Pattern(text) };
            var names = locals.ToDictionary(pair => pair.Key, pair => pair.Value);
            if (role == ExpressionRole.Validator && value != null)
                names[ValueName] = value;
            var (binder, term) = (new ExpressionBinder<TType>(types, owner, names), ExpressionParser.Parse(text));
            var isBareName = term is { Kind: TermKind.Name, Arguments: null, Operands: { Count: 0 } };
            if (role is ExpressionRole.Callback or ExpressionRole.Factory)
            {
                return isBareName ? Method(types, binder, term, role, owner, value!)
                    : throw new ExpressionException("It must be the name of a method", 0);
            }

            if (role == ExpressionRole.Validator && isBareName && value != null && types.MembersNamed(owner, term.Text)
                .Any(member => member.Parameters?.Count == 1))
            {
                term.Arguments = new[] { new Term(TermKind.Name, ValueName, 0) };
            }

            var found = binder.Bind(term);
            var (kinds, wanted) = role switch
            {
                ExpressionRole.Condition => (ValueKinds.Boolean | ValueKinds.Object, "true or false"),
                ExpressionRole.Validator => (ValueKinds.Boolean | ValueKinds.Object | ValueKinds.Text, "true, false or a message"),
                ExpressionRole.Number => (ValueKinds.Number, "a number"),
                ExpressionRole.Object => (ValueKinds.Object, "one of Unity's objects"),
                ExpressionRole.Choices => (ValueKinds.List, "a collection"),
                _ => (~ValueKinds.Nothing, "a value"),
            };
            binder.Need(kinds, wanted, term, found);
            if (role == ExpressionRole.Choices && value != null && found.Type != null && types.ItemOf(found.Type) is { } item
                && !new[] { item, types.LabelledValueOf(item) }.Any(
                    type => type != null && (binder.Fits((types.KindsOf(type), type), value) || types.NameOf(type) == "System.Object")))
            {
                throw new ExpressionException($"Its items are {types.Display(item)}, not {types.Display(value)}", 0);
            }

            return term;
        }

        /// <summary>Whether a callback's parameters are those of one changed item, not of the whole collection.</summary>
        public static bool TakesItems<TType>(TypeSystem<TType> types, IReadOnlyList<TType> parameters, TType value)
            where TType : class => parameters.Count > 0 && types.KindsOf(value) == ValueKinds.List && types.ItemOf(value) is { } item
            && (parameters.Count == 3 || !types.MayBe(value, parameters[0])) && parameters.Count <= 3
            && parameters.Take(2).All(parameter => types.MayBe(item, parameter))
            && parameters.Skip(2).All(parameter => types.NameOf(parameter) == "System.Int32");

        private static Regex Pattern(string text)
        {
            try
            {
                _ = new Regex(text);
                return new Regex($@"\A(?:{text})\z", RegexOptions.CultureInvariant, TimeSpan.FromSeconds(1));
            }
            catch (ArgumentException error)
            {
                throw new ExpressionException(error.Message.TrimEnd('.'), 0);
            }
        }

        private static Term Method<TType>(
            TypeSystem<TType> types, ExpressionBinder<TType> binder, Term term, ExpressionRole role, TType owner, TType value)
            where TType : class
        {
            var methods = types.MembersOf(owner).Where(member => member.Parameters != null).ToArray();
            if (!methods.Any(method => method.Name == term.Text))
            {
                throw new ExpressionException($"{types.Display(owner)} has no method '{term.Text}'", 0, term.Text,
                    Suggestions.Nearest(term.Text, methods.Select(method => method.Name)));
            }

            var item = types.KindsOf(value) == ValueKinds.List ? types.ItemOf(value) : null;
            bool Serves(Signature<TType> method) => role == ExpressionRole.Factory
                ? method.Parameters!.Count == 0 && (types.KindsOf(method.Type) == ValueKinds.Nothing
                    || (item != null && binder.Fits((types.KindsOf(method.Type), method.Type), item)))
                : TakesItems(types, method.Parameters!, value)
                    || (method.Parameters!.Count <= 2 && method.Parameters.All(parameter => types.MayBe(value, parameter)));

            var (shown, shownItem) = (types.Display(value), item == null ? null : types.Display(item));
            term.Kind = TermKind.Member;
            term.Value = methods.Where(method => method.Name == term.Text).OrderByDescending(method => method.Parameters!.Count)
                .FirstOrDefault(Serves)
                ?? throw new ExpressionException(role == ExpressionRole.Factory
                    ? $"'{term.Text}' must take nothing, and return nothing{(item == null ? "" : $" or {shownItem}")}"
                    : $"'{term.Text}' must take (), ({shown} value) or ({shown} value, {shown} old)"
                        + (item == null ? "" : $", or up to ({shownItem} item, {shownItem} old, int index)"), 0);
            return term;
        }
    }
}
