using System;
using System.Collections.Generic;
using System.Linq;
using Tenon.Aliasing;
using Tenon.Model.Text;

namespace Tenon.Model.Project
{
    /// <summary>One item of the settings' <c>commands</c>: some text files, and how commands are marked in them.</summary>
    internal sealed class CommandFiles
    {
        private readonly PathPattern _pattern;
        private readonly string _start = "";
        private readonly string _end = "";
        private readonly HashSet<AliasId> _foreign = new HashSet<AliasId>();

        public CommandFiles(JsonValue json)
        {
            var files = json;
            if (json.Kind != JsonKind.String)
            {
                TenonSettings.AllowOnly(json, "files", "start", "end", "ignore");
                files = json["files"] ?? throw json.Error("Name the command files in \"files\".");
                (_start, _end) = (json.GetString("start")?.Trim() ?? "", json.GetString("end")?.Trim() ?? "");
                _foreign.UnionWith(json.GetStrings("ignore").Select(name => new AliasId(name)));
                if (_end.Length > 0 && _start.Length == 0)
                    throw json["end"]!.Error("An \"end\" needs a \"start\".");
            }

            Pattern = files.Expect(JsonKind.String).Text;
            _pattern = Pattern.Trim(' ', '/', '\\', '.').Length > 0 ? new PathPattern(Pattern)
                : throw files.Error("A pattern must name a file or folder.");
        }

        public string Pattern { get; }

        /// <summary>Each file with the first item that names it.</summary>
        public static IEnumerable<(Asset Asset, CommandFiles Form)> In(UnityProject project) => project.Options.Commands.Count == 0
            ? Enumerable.Empty<(Asset, CommandFiles)>()
            : project.Index.Assets.Select(asset => (asset, Form: project.Options.Commands.FirstOrDefault(form => form.Takes(asset))!))
                .Where(file => file.Form != null);

        public bool Takes(Asset asset) =>
            asset.Kind is AssetKind.Other or AssetKind.Text && asset.Origin != AssetOrigin.CachedPackage && _pattern.Matches(asset.Path);

        /// <summary>Whether a dialogue system fills in a part of the line, as in <c>{$name}</c>, before the runner sees it.</summary>
        public bool IsComputed(CommandLine line) => _start.Length > 0 && line.Words.Any(word => !word.IsQuoted && word.Text.Contains('{'));

        /// <summary>The commands of a file, each with its whole line and the offset of that line's first byte.</summary>
        public IEnumerable<(CommandLine Command, string Line, int Offset)> Read(Utf8Text text)
        {
            for (int offset = text.Start, number = 1; offset < text.Length; number++)
            {
                var length = text.Bytes.AsSpan(offset, text.Length - offset).IndexOfAny((byte)'\n', (byte)'\r');
                var end = length < 0 ? text.Length : offset + length;
                var line = Utf8Text.Decode(text.Bytes.AsSpan(offset, end - offset));
                foreach (var command in CommandsIn(line, number).Where(command =>
                    !command.IsBlank && !(command.Words.Count > 0 && _foreign.Contains(command.Words[0].Text))))
                {
                    yield return (command, line, offset);
                }

                offset = end + (end + 1 < text.Length && text.Bytes[end] == '\r' && text.Bytes[end + 1] == '\n' ? 2 : 1);
            }
        }

        // With an end mark, commands may stand anywhere in a line. Without one, the start mark must come first.
        private IEnumerable<CommandLine> CommandsIn(string line, int number)
        {
            var at = line.Length - line.TrimStart().Length;
            if (_end.Length == 0)
            {
                if (line.AsSpan(at).StartsWith(_start.AsSpan(), StringComparison.Ordinal))
                    yield return new CommandLine(line, "", number, at + _start.Length);
                yield break;
            }

            var isComment = line.AsSpan(at).StartsWith("//".AsSpan(), StringComparison.Ordinal);
            while (!isComment && (at = line.IndexOf(_start, at, StringComparison.Ordinal)) >= 0
                && line.IndexOf(_end, at + _start.Length, StringComparison.Ordinal) >= 0)
            {
                var command = new CommandLine(line, "", number, at + _start.Length, _end);
                yield return command;
                at = line.AsSpan(command.End).StartsWith(_end.AsSpan(), StringComparison.Ordinal) ? command.End + _end.Length : command.End;
            }
        }
    }
}
