namespace Tenon.Cli.Output;

internal static class ExitCode
{
    public const int Fine = 0;
    public const int ErrorsFound = 1;
    public const int CouldNotRun = 2;
}
