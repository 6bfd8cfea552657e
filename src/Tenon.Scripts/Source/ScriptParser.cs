using System.Globalization;
using System.Text;
using System.Text.Unicode;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Tenon.Model.Project;
using Tenon.Model.Text;

namespace Tenon.Scripts.Source;

/// <summary>Reads one script from disk into its record.</summary>
internal static class ScriptParser
{
    /// <summary>The longest script that is read, in bytes.</summary>
    public const int MaxLength = 64 << 20;

    /// <summary>Fills a record. Returns the whole syntax tree where the script may hand names to Unity, and null otherwise.</summary>
    public static SyntaxTree? Read(Asset script, ICollection<string> defines, ScriptRecord record)
    {
        if (ReadText(script, record) is not { } content)
        {
            record.IsOpaque = true;
            record.UnreadNames = ["class"];
            return null;
        }

        var legacy = record.Legacy = Utf8.IsValid(content.Content) ? null
            : new LegacyText(content.Content.ToArray(), reading => ScriptSyntax.FirstError(ScriptSyntax.Parse(reading, defines)) == null);
        var text = legacy?.Text ?? content.ToString();
        var tree = ScriptSyntax.Parse(text, defines);
        var error = ScriptSyntax.FirstError(tree);
        if (error != null && ScriptSyntax.Parse(text, defines, LanguageVersion.Latest) is var newer
            && ScriptSyntax.FirstError(newer) == null)
        {
            (tree, error, record.WhyUnverified) = (newer, null, UnverifiedReason.UnreadCode);
        }

        var root = tree.GetRoot();
        if (ScriptSyntax.FindTooDeep(root, Skeleton.IsKept) is { } deep)
        {
            record.Problem ??= ProblemAt(script, deep.GetLocation(),
                $"The script's declarations are nested more than {ScriptSyntax.MaxDepth} deep.");
            record.UnreadNames = [.. DisabledCode.Words(text).Distinct()];
            return null;
        }

        // With other symbols than Tenon's, a script that has #if may well compile.
        if (error != null && record.Problem == null && root.ContainsDirective(SyntaxKind.IfDirectiveTrivia))
        {
            record.WhyUnverified = UnverifiedReason.UnreadCode;
        }
        else if (error != null)
        {
            record.Problem ??= ProblemAt(script, error.Location,
                $"The script does not compile: {error.GetMessage(CultureInfo.InvariantCulture).TrimEnd('.')}.");
        }

        var skeleton = new Skeleton(root);
        var isSound = record is { Problem: null, WhyUnverified: null };
        record.Skeleton = Encoding.UTF8.GetBytes(skeleton.Text);
        record.Outline = skeleton.Outline;
        record.Members = [.. skeleton.Members];
        record.TypeNames = [.. skeleton.TypeNames.Distinct()];
        var unread = isSound ? DisabledCode.WordsIn(root, defines) : DisabledCode.Words(text).Append("class");
        record.UnreadNames =
            [.. unread.Concat(legacy == null ? [] : DisabledCode.Words(skeleton.Text).SelectMany(legacy.Readings)).Distinct()];
        if (!isSound || script.Origin == AssetOrigin.CachedPackage)
            return null;

        record.LoadsBundles = NameFinder.LoadsBundles(text, root);
        if (!NameFinder.MayHaveNames(text, root))
            return null;
        if (ScriptSyntax.FindTooDeep(root, _ => true) != null)
        {
            record.WhyUnverified = UnverifiedReason.UnreadCode;
            return null;
        }

        record.Identifiers = [.. root.DescendantTokens().Where(token => token.IsKind(SyntaxKind.IdentifierToken))
            .Select(token => Skeleton.HashOf(token.ValueText)).Distinct()];
        return tree;
    }

    private static Utf8Text? ReadText(Asset script, ScriptRecord record)
    {
        try
        {
            if (script.Stamp.Length > MaxLength)
                throw new TextFormatException("The script is larger than 64 MiB, which is the most that Tenon reads.", 1, 1);
            var text = Utf8Text.From(script.ReadBytes());
            if (text.ToString() is var code && ScriptSyntax.FindTooDeep(code) is >= 0 and var offset)
            {
                throw new TextFormatException($"The script's brackets are nested more than {ScriptSyntax.MaxDepth} deep.",
                    code.AsSpan(0, offset).Count('\n') + 1, 1);
            }

            switch (FileContent.FormatOf(text))
            {
                case FileFormat.LfsPointer:
                    record.WhyUnverified = UnverifiedReason.LfsPointer;
                    return null;
                case FileFormat.Binary:
                    throw new TextFormatException("The script is not text.", 1, 1);
                case FileFormat.MergeConflict when ScriptSyntax.FirstError(ScriptSyntax.Parse(code)) != null:
                    // Markers in a comment or a string are no conflict to the compiler.
                    record.Problem = FileProblem.Conflict(script.Path, text);
                    break;
            }

            return text;
        }
        catch (Exception error) when (FileProblem.IsAboutFile(error))
        {
            record.Problem = FileProblem.From(script.Path, error);
            return null;
        }
    }

    private static FileProblem ProblemAt(Asset script, Location location, string message)
    {
        var start = location.GetLineSpan().StartLinePosition;
        return new FileProblem(script.Path, ProblemKind.Unreadable, start.Line + 1, start.Character + 1, message);
    }
}
