using System;
using System.Collections.Generic;
using System.ComponentModel;
using System.Diagnostics;
using System.IO;
using System.Linq;
using System.Text;
using System.Text.RegularExpressions;
using System.Threading.Tasks;
using Tenon.Model.Text;

namespace Tenon.Model.Project
{
    /// <summary>
    /// Reads history through the <c>git</c> program. It uses no network and no command that runs a repository's hooks or filters.
    /// </summary>
    internal sealed class GitRepository
    {
        private static readonly TimeSpan TimeLimit = TimeSpan.FromMinutes(2);

        private GitRepository(string root) => Root = root;

        /// <summary>The top of the working tree.</summary>
        public string Root { get; }

        public static GitRepository? Around(string path)
        {
            for (var folder = path; folder != null; folder = Path.GetDirectoryName(folder))
            {
                if (Directory.Exists(Path.Combine(folder, ".git")) || File.Exists(Path.Combine(folder, ".git")))
                    return new GitRepository(folder);
            }

            return null;
        }

        /// <summary>The submodules in a project's Assets or Packages whose folders are empty, by their paths in the project.</summary>
        public string[] EmptySubmodules(string projectRoot)
        {
            var list = new FileInfo(Path.Combine(Root, ".gitmodules"));
            if (!list.Exists || list.Length == 0)
                return Array.Empty<string>();
            return Regex.Matches(Utf8Text.Read(list.FullName).ToString(),
                @"^\s*path\s*=\s*""?([^""\r\n\0]*[^""\s\0])", RegexOptions.Multiline).Cast<Match>()
                .Select(match => Path.Combine(Root, match.Groups[1].Value))
                .Where(folder => Paths.Entries(folder).Length == 0)
                .Select(folder => Paths.Relative(projectRoot, folder))
                .Where(path => (Paths.IsWithin(path, "Assets") || Paths.IsWithin(path, "Packages"))
                    && Directory.Exists(Path.Combine(projectRoot, path)))
                .ToArray();
        }

        /// <summary>What a command prints; null where git is not installed or fails.</summary>
        public string? Read(params string[] arguments) => Run("", arguments) is { } output ? Encoding.UTF8.GetString(output) : null;

        /// <summary>The contents of blobs by their ids, less those that a partial clone lacks.</summary>
        public Dictionary<string, byte[]> ReadBlobs(IEnumerable<string> ids)
        {
            var blobs = new Dictionary<string, byte[]>();
            var request = string.Concat(ids.Distinct().Select(id => id + "\n"));
            var output = (request.Length == 0 ? null : Run(request, "cat-file", "--batch")) ?? Array.Empty<byte>();
            for (int at = 0, end; (end = Array.IndexOf(output, (byte)'\n', at)) >= 0;)
            {
                // <id> blob <length>, or <id> missing
                var header = Encoding.ASCII.GetString(output, at, end - at).Split(' ');
                at = end + 1;
                if (header.Length == 3 && int.TryParse(header[2], out var length) && at + length < output.Length)
                {
                    blobs[header[0]] = output.AsSpan(at, length).ToArray();
                    at += length + 1;
                }
            }

            return blobs;
        }

        private byte[]? Run(string input, params string[] arguments)
        {
            if (FindGit() is not { } git)
                return null;
            var start = new ProcessStartInfo(git)
            {
                WorkingDirectory = Root,
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
                UseShellExecute = false,
                CreateNoWindow = true,
            };
            foreach (var setting in new[] { "core.fsmonitor=false", "log.showSignature=false",
                "log.follow=false", "diff.relative=false", "protocol.allow=never" })
            {
                start.ArgumentList.Add("-c");
                start.ArgumentList.Add(setting);
            }

            foreach (var argument in arguments)
                start.ArgumentList.Add(argument);
            start.Environment["GIT_NO_LAZY_FETCH"] = "1";
            start.Environment["GIT_ALLOW_PROTOCOL"] = "none";
            start.Environment["GIT_OPTIONAL_LOCKS"] = "0";

            try
            {
                using var process = Process.Start(start)!;
                using var output = new MemoryStream();
                var pipes = Task.WhenAll(
                    OnOwnThread(() => process.StandardOutput.BaseStream.CopyTo(output)),
                    OnOwnThread(() => process.StandardError.BaseStream.CopyTo(Stream.Null)),
                    OnOwnThread(() =>
                    {
                        using var stream = process.StandardInput.BaseStream;
                        stream.Write(Encoding.ASCII.GetBytes(input));
                    }));
                if (!process.WaitForExit((int)TimeLimit.TotalMilliseconds))
                    process.Kill();
                pipes.GetAwaiter().GetResult();
                process.WaitForExit();
                return process.ExitCode == 0 ? output.ToArray() : null;
            }
            catch (Exception error) when (error is Win32Exception or IOException)
            {
                return null;
            }
        }

        // The pool's threads may all be waiting for this answer.
        private static Task OnOwnThread(Action action) =>
            Task.Factory.StartNew(action, default, TaskCreationOptions.LongRunning, TaskScheduler.Default);

        // Started by its name alone, a program called git in the current folder would be run first.
        private static string? FindGit() => (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .Where(Path.IsPathRooted)
            .Select(folder => Path.Combine(folder, Path.DirectorySeparatorChar == '\\' ? "git.exe" : "git"))
            .FirstOrDefault(File.Exists);
    }
}
