using System.Text;
using Tenon.Aliasing;
using Tenon.Model.Migration;
using Tenon.Workspace.Usages;

namespace Tenon.Workspace.Renames;

internal sealed partial class AliasRename
{
    /// <summary>Renames the arguments that are aliases. The same word as a string, an enum or in prose stays.</summary>
    public override IEnumerable<FileChange> ChangeOtherFiles(MigrationPlan plan)
    {
        var catalog = new Lazy<CommandCatalog>(() => new CommandCatalog(Schema));
        foreach (var (asset, form) in CommandFiles.In(Scope.Project))
        {
            var content = new AssetReader().Read(asset);
            var remarks = Scope.WhyFixed(asset) == null ? plan.Obstacles : plan.Notes;
            if (content.Text is not { } text)
            {
                if (content.WhyUnverified == UnverifiedReason.LfsPointer
                    || (content.Problem != null && UnreadFile.NamesIn(asset, UnverifiedReason.BrokenFile, this).Any()))
                {
                    remarks.Add(new Remark(asset.Path, content.WhyUnread(asset).Line,
                        $"{content.WhyUnread(asset).Message} It may store '{_from}'."));
                }

                continue;
            }

            var change = new FileChange(asset, text);
            foreach (var (command, line, offset) in form.Read(text))
            {
                foreach (var index in Enumerable.Range(0, command.Words.Count).Skip(1).Where(index => IsOld(command.Words[index].Text)))
                {
                    var isAlias = form.IsComputed(command) ? Answer.Unknown : CommandCatalog.IsAlias(catalog.Value.For(command), index);
                    if (isAlias == Answer.Unknown)
                    {
                        plan.Notes.Add(new Remark(asset.Path, command.Number,
                            $"'{_from}' is left, since it cannot be told whether {command.Words[0].Text} takes an alias there.",
                            _from));
                    }
                    else if (isAlias == Answer.Yes && command.Words[index].Text != _to)
                    {
                        change.Add(SpliceOf(text, offset, line, command.Words[index]), _from, command.Number);
                    }
                }
            }

            if (change.Count > 0 && _to.Any(character => character > 0x7F) && !IsUtf8(text.Content))
                remarks.Add(new Remark(asset.Path, 1, $"The file is in a legacy code page, which may lack '{_to}'. Save it as UTF-8."));
            else if (change.Count > 0)
                yield return change;
        }
    }

    private static bool IsUtf8(ReadOnlySpan<byte> bytes) => Encoding.UTF8.GetByteCount(Utf8Text.Decode(bytes)) == bytes.Length;

    private Splice SpliceOf(Utf8Text text, int offset, string line, Word word)
    {
        // A line that is not UTF-8 was read as one character a byte.
        var isUtf8 = text.Bytes.AsSpan(offset, text.Length - offset).StartsWith(Encoding.UTF8.GetBytes(line));
        int OffsetOf(int index) => offset + (isUtf8 ? Encoding.UTF8.GetByteCount(line.AsSpan(0, index)) : index);

        // Quotes that the old name needed go with it, so that renaming back gives the same bytes. Punctuation could end a command.
        bool NeedsQuotes(string name) => !name.All(character => char.IsLetterOrDigit(character) || "_-.".Contains(character));
        var isQuoted = NeedsQuotes(_to) || (word.IsQuoted && !NeedsQuotes(word.Text));
        return new Splice(OffsetOf(word.Start), OffsetOf(word.End), isQuoted ? CommandLine.Quote(_to) : _to);
    }
}
