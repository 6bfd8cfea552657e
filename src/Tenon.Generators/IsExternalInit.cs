namespace System.Runtime.CompilerServices;

/// <summary>Records need this, and netstandard2.0 lacks it.</summary>
internal static class IsExternalInit
{
}
