using System;
using System.Collections.Generic;
using System.Globalization;
using System.Linq;
using System.Text.RegularExpressions;

namespace Tenon.Model.Data
{
    /// <summary>Reads the part of C# that conditions and bounds are written in.</summary>
    internal sealed class ExpressionParser
    {
        public const int MaxTokens = 200;

        private static readonly Regex Token = new Regex(
            @"\G\s*(@?[\p{L}_][\w]*|0[xX][0-9a-fA-F]+|(?:[0-9]*\.)?[0-9]+(?:[eE][+-]?[0-9]+)?[fFdDmMuUlL]*|""(?:[^""\\]|\\.)*""|'(?:[^'\\]|\\.)*'"
            + @"|&&|\|\||[=!<>]=|\S)", RegexOptions.CultureInvariant);

        /// <summary>The binary operators, the loosest first.</summary>
        private static readonly string[][] Levels =
            "||;&&;|;^;&;== !=;< <= > >= is;+ -;* / %".Split(';').Select(level => level.Split(' ')).ToArray();

        private readonly List<(string Text, int Position)> _tokens = new List<(string, int)>();
        private readonly bool _isInitializer;
        private int _next;

        private ExpressionParser(string text, bool isInitializer)
        {
            _isInitializer = isInitializer;

            // Odin starts an expression with @.
            var start = text.Length > 1 && text[0] == '@' ? 1 : 0;
            for (var match = Token.Match(text, start); match.Success; match = match.NextMatch())
                _tokens.Add((match.Groups[1].Value, match.Groups[1].Index));
            if (_tokens.Count > MaxTokens)
                throw new ExpressionException($"It has more than {MaxTokens} words and signs; move it into a property", 0);
            _tokens.Add(("", text.Length));
        }

        private string Next => _tokens[_next].Text;

        private int Position => _tokens[_next].Position;

        /// <exception cref="ExpressionException">The text is no expression.</exception>
        /// <param name="text">The text.</param>
        /// <param name="isInitializer">Whether it is a field's initializer, which may make objects with <c>new</c>.</param>
        public static Term Parse(string text, bool isInitializer = false)
        {
            var parser = new ExpressionParser(text, isInitializer);
            var term = parser.Conditional();
            parser.Expect("");
            return term;
        }

        private static bool IsName(string token) =>
            token.Length > 0 && (char.IsLetter(token[0]) || token[0] == '_' || (token[0] == '@' && token.Length > 1));

        private bool Take(string token)
        {
            var isNext = Next == token;
            _next += isNext && token.Length > 0 ? 1 : 0;
            return isNext;
        }

        private void Expect(string token)
        {
            if (!Take(token))
                throw Unexpected(token.Length == 0 ? "an operator" : $"'{token}'");
        }

        private ExpressionException Unexpected(string wanted) => new ExpressionException(
            Next.Length == 0 ? $"It ends where {wanted} should follow"
                : $"It has '{Next}' where {wanted} should be", Position, Next, Next == "=" ? "==" : null);

        private Term Conditional()
        {
            var (position, test) = (Position, Binary(0));
            if (!Take("?"))
                return test;
            var first = Conditional();
            Expect(":");
            return new Term(TermKind.Conditional, "?", position, test, first, Conditional());
        }

        private Term Binary(int level)
        {
            if (level == Levels.Length)
                return Unary();
            var left = Binary(level + 1);
            while (Levels[level].Contains(Next))
            {
                var (sign, position) = _tokens[_next++];
                var isNegated = sign == "is" && Take("not");
                left = new Term(sign == "is" ? TermKind.Is : TermKind.Binary, sign, position, left, Binary(level + 1));
                left = isNegated ? new Term(TermKind.Unary, "!", position, left) : left;
            }

            return left;
        }

        private Term Unary()
        {
            var (sign, position) = _tokens[_next];
            if (Take("!") || Take("-") || Take("~"))
                return new Term(TermKind.Unary, sign, position, Unary());
            for (var term = Primary(); ;)
            {
                if (Take("."))
                    term = Name(term);
                else if (Take("["))
                    term = new Term(TermKind.Index, "[", _tokens[_next - 1].Position, List("]").Prepend(term).ToArray());
                else
                    return term;
            }
        }

        private Term Primary()
        {
            var (text, position) = _tokens[_next];
            Term Constant(object? value) => new Term(TermKind.Constant, _tokens[_next++].Text, position) { Value = value };

            if (text is "true" or "false" or "null")
                return Constant(text == "null" ? null : (object)(text == "true"));
            if (text.Length > 1 && text[0] is '"' or '\'')
                return Constant(Unescape(text));
            if (text.Length > 0 && (text[0] is >= '0' and <= '9' || (text[0] == '.' && text.Length > 1)))
                return Constant(Number(text));
            if (Take("("))
            {
                var inner = Conditional();
                Expect(")");
                return inner;
            }

            if (_isInitializer && Take("new"))
                return Creation(position);
            if (Take("new"))
            {
                _next += IsName(Next) ? 1 : 0;
                Expect("[");
                Expect("]");
                Expect("{");
                return new Term(TermKind.Array, "new", position, List("}"));
            }

            return Take("{") ? new Term(TermKind.Array, "new", position, List("}"))
                : Take("this") ? new Term(TermKind.Owner, text, position) : Name();
        }

        // The type is that of the field, so only its simple name is kept.
        private Term Creation(int position)
        {
            var type = "";
            for (var open = 0; Next.Length > 0 && (open > 0 || IsName(Next) || Next is "." or "<"); _next++)
            {
                open += Next == "<" ? 1 : Next == ">" ? -1 : 0;
                type = open == 0 && IsName(Next) ? Next : type;
            }

            var isArray = Take("[");
            var arguments = isArray || Take("(") ? List(isArray ? "]" : ")") : Array.Empty<Term>();
            return new Term(
                TermKind.New, isArray ? "[]" : type, position, Take("{") ? List("}") : Array.Empty<Term>())
            { Arguments = arguments };
        }

        // An item of an initializer may be "name = value" or "[key] = value".
        private Term Item()
        {
            var (position, item) = (Position, _isInitializer
                && Take("[") ? new Term(TermKind.Index, "[", Position, List("]")) : Conditional());
            return _isInitializer && Take("=") ? new Term(TermKind.Binary, "=", position, item, Conditional()) : item;
        }

        private Term Name(params Term[] receiver)
        {
            if (!IsName(Next))
                throw Unexpected(receiver.Length == 0 ? "a value" : "a name");
            var (text, position) = _tokens[_next++];
            return new Term(TermKind.Name, text.TrimStart('@'), position + (text[0] == '@' ? 1 : 0),
                receiver)
            { Arguments = Take("(") ? List(")") : null };
        }

        private Term[] List(string end)
        {
            var items = new List<Term>();
            while (!Take(end))
            {
                items.Add(Item());
                if (Next != end && !Take(","))
                    throw Unexpected($"'{end}'");
            }

            return items.ToArray();
        }

        private string Unescape(string literal)
        {
            try
            {
                return Regex.Unescape(literal.Substring(1, literal.Length - 2));
            }
            catch (ArgumentException)
            {
                throw new ExpressionException($"{literal} has an unknown escape", Position);
            }
        }

        private object Number(string text)
        {
            var invariant = CultureInfo.InvariantCulture;
            if (text.Length > 2 && text[1] is 'x' or 'X')
            {
                return ulong.TryParse(text.Remove(0, 2), NumberStyles.AllowHexSpecifier, invariant, out var bits) ? (decimal)bits
                    : throw Unexpected("a smaller number");
            }

            if (ulong.TryParse(text.TrimEnd('u', 'U', 'l', 'L'), NumberStyles.None, invariant, out var integer))
                return (decimal)integer;

            // Older runtimes refuse what is too large for a double, and newer ones make it infinite.
            return double.TryParse(text.TrimEnd("fFdDmMuUlL".ToCharArray()), NumberStyles.Float, invariant, out var real) ? real
                : double.PositiveInfinity;
        }
    }
}
