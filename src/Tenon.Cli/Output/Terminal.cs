using System.Globalization;
using System.Text;
using Spectre.Console;

namespace Tenon.Cli.Output;

internal enum Tone
{
    Plain,
    Strong,
    Faint,
    Error,
    Warning,
    Info,
    Good,
}

/// <summary>Where a command runs: its folder, and the streams for results and for progress.</summary>
internal sealed class Terminal(string folder, TextWriter output, TextWriter error)
{
    private IAnsiConsole? _coloured;

    public string Folder { get; } = folder;

    public TextWriter Out { get; } = output;

    public TextWriter Error { get; } = error;

    public bool UsesColour { get; init; }

    public bool ShowsProgress { get; init; }

    /// <summary>Whether results go to a person's screen, as opposed to a file or pipe.</summary>
    public bool IsScreen { get; init; }

    public static Terminal OfProcess()
    {
        var utf8 = new UTF8Encoding(false);
        if (OperatingSystem.IsWindows() && !(Console.IsOutputRedirected && Console.IsErrorRedirected))
            Console.OutputEncoding = utf8;
        var isDumb = Environment.GetEnvironmentVariable("TERM") == "dumb";
        var output = new StreamWriter(Console.OpenStandardOutput(), utf8, 1 << 16);
        return new Terminal(Environment.CurrentDirectory, output, new StreamWriter(Console.OpenStandardError(), utf8) { AutoFlush = true })
        {
            UsesColour = WantsColour(!Console.IsOutputRedirected && !isDumb, Environment.GetEnvironmentVariable),
            IsScreen = !Console.IsOutputRedirected,
            ShowsProgress = !Console.IsErrorRedirected && !isDumb,
        };
    }

    public static bool WantsColour(bool isTerminal, Func<string, string?> variable) =>
        string.IsNullOrEmpty(variable("NO_COLOR")) && (isTerminal || variable("FORCE_COLOR") is not (null or "" or "0"));

    /// <summary>Text from a project with every character that a terminal would act on, or that reorders a line, spelled out.</summary>
    public static string Printable(string text) => !text.Any(IsActive) ? text : string.Concat(text.Select(character => character switch
    {
        '\n' => @"\n",
        '\r' => @"\r",
        '\t' => @"\t",
        _ => IsActive(character) ? @"\u" + ((int)character).ToString("X4", CultureInfo.InvariantCulture) : character.ToString(),
    }));

    /// <summary>Writes one line of results.</summary>
    public void Line(params ReadOnlySpan<(Tone Tone, string Text)> parts)
    {
        foreach (var (tone, text) in parts)
        {
            if (UsesColour && tone != Tone.Plain)
                WriteColoured(tone, Printable(text));
            else
                Out.Write(Printable(text));
        }

        Out.WriteLine();
    }

    /// <summary>Says something that is no result of the command, if there is anything to say.</summary>
    public void Tell(string? message)
    {
        if (message != null)
            Error.WriteLine("tenon: " + Printable(message));
    }

    public int Fail(string message)
    {
        Tell(message);
        return ExitCode.CouldNotRun;
    }

    /// <summary>Runs <paramref name="work"/>, which can say from any thread what it is doing. Only a terminal shows that.</summary>
    public T WithProgress<T>(Func<Action<string>, T> work) => ShowsProgress ? WithSpinner(work) : work(_ => { });

    private static bool IsActive(char character) =>
        char.IsControl(character) || character is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069');

    private static IAnsiConsole ConsoleOver(TextWriter writer, ColorSystemSupport colours) => AnsiConsole.Create(new AnsiConsoleSettings
    {
        Out = new AnsiConsoleOutput(writer),
        Ansi = AnsiSupport.Yes,
        ColorSystem = colours,
        Interactive = InteractionSupport.Yes,
        Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
    });

    private T WithSpinner<T>(Func<Action<string>, T> work) => ConsoleOver(Error, ColorSystemSupport.NoColors).Status()
        .Spinner(Spinner.Known.Line)
        .SpinnerStyle(Style.Plain)
        .Start("Reading the project", context => work(status => context.Status = status));

    private void WriteColoured(Tone tone, string text)
    {
        if (_coloured == null)
        {
            // On Windows, asking for the console's abilities also turns on its escape sequences.
            _ = OperatingSystem.IsWindows() && AnsiConsole.Profile.Capabilities.Ansi;
            _coloured = ConsoleOver(Out, ColorSystemSupport.Standard);
            _coloured.Profile.Width = int.MaxValue;
        }

        _coloured.Write(new Text(text, tone switch
        {
            Tone.Strong => new Style(decoration: Decoration.Bold),
            Tone.Faint => new Style(decoration: Decoration.Dim),
            Tone.Error => new Style(Color.Red),
            Tone.Warning => new Style(Color.Olive),
            Tone.Info => new Style(Color.Teal),
            _ => new Style(Color.Green),
        }));
    }
}
