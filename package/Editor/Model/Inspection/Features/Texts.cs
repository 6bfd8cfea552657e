using System;
using System.Linq;
using System.Net;
using System.Text.RegularExpressions;
using Tenon.Inspection;

namespace Tenon.Model.Inspection
{
    /// <summary>A rule for a text. What is typed is never changed, only reported.</summary>
    internal abstract class TextFeature<T> : Feature<T>
        where T : Attribute
    {
        public override void Validate(int target)
        {
            if (TryRead(target, ProblemRule.InvalidValue, out var value))
                Check(target, value as string ?? "");
        }

        protected abstract void Check(int target, string text);

        protected void Report(int target, string text, string problem) =>
            Node.Report(target, ProblemRule.InvalidValue, $"is '{(text.Length > 80 ? text.Substring(0, 80) + "…" : text)}', {problem}");
    }

    internal sealed class TextLengthFeature : TextFeature<TextLengthAttribute>
    {
        protected override void Check(int target, string text)
        {
            if (text.Length < Attribute.Min || text.Length > Attribute.Max)
            {
                Node.Report(target, ProblemRule.InvalidValue,
                    $"has {text.Length} characters, and {(text.Length < Attribute.Min ? $"needs at least {Attribute.Min}" : $"may have at most {Attribute.Max}")}");
            }
        }
    }

    internal sealed class MatchesFeature : TextFeature<MatchesAttribute>
    {
        private Regex? _pattern;

        protected override void Attach() => _pattern = (Regex?)Bind(Attribute.Pattern, ExpressionRole.Pattern)?.Value;

        protected override void Check(int target, string text)
        {
            if (text.Length == 0 || _pattern?.IsMatch(text) == true)
                return;
            if (_pattern == null)
                Node.Unverified(target, ProblemRule.InvalidValue);
            else if (Attribute.Message != null)
                Node.Report(target, ProblemRule.InvalidValue, Attribute.Message, isSentence: true);
            else
                Report(target, text, $"which does not match {Attribute.Pattern}");
        }
    }

    internal sealed class IpAddressFeature : TextFeature<IpAddressAttribute>
    {
        // .NET also takes "1" and "010.1" for addresses, which nobody means.
        protected override void Check(int target, string text)
        {
            var isAddress = IPAddress.TryParse(text, out var address)
                && (text.Contains(':') ? text[0] != '[' && text.Count(c => c == ':') > 1 : address.ToString() == text);
            if (text.Length > 0 && !isAddress)
                Report(target, text, "which is no IP address");
        }
    }

    internal sealed class AssetPathFeature : TextFeature<AssetPathAttribute>
    {
        protected override void Attach()
        {
            Leaf.Use(Control.Path, Use);
            Leaf.PathOfDrop = (path, isFolder) => !isFolder && Fits(path) ? path : null;
        }

        protected override void Check(int target, string text)
        {
            if (text.Length > 0 && !Fits(text))
            {
                Report(target, text,
                    $"which is no {string.Join(" or ", Attribute.Extensions.Select(extension => "." + extension.TrimStart('.')))} file");
            }
        }

        private bool Fits(string path) =>
            Attribute.Extensions is not { Length: > 0 } all
                || all.Any(extension => path.EndsWith("." + extension.TrimStart('.'), StringComparison.OrdinalIgnoreCase));
    }

    internal sealed class FolderPathFeature : Feature<FolderPathAttribute>
    {
        protected override void Attach()
        {
            Leaf.Use(Control.Path, Use);
            Leaf.PathOfDrop = (path, isFolder) => isFolder ? path : path.Substring(0, Math.Max(0, path.LastIndexOf('/')));
        }
    }

    internal sealed class UnityTextAreaFeature : Feature<UnityTextAreaAttribute>
    {
        protected override void Attach() => Leaf.Use(Leaf.Slot.Kinds == ValueKinds.Text ? Control.TextArea : Control.Field, Use);
    }
}
