using System;
using System.Reflection;
using System.Threading;

namespace Tenon.Serialization
{
    /// <summary>A fault in the data, on its way up to the entry point, which adds where it is and throws a TenonException.</summary>
    internal sealed class DataException : TenonException
    {
        public DataException(string message, object? offender = null)
            : base(message) => Offender = offender;

        /// <summary>The object that could not be saved or copied, from which its member path is found.</summary>
        public object? Offender { get; }

        /// <summary>Whether the fault is in the value that starts at the input's position, rather than the one that ends there.</summary>
        public bool IsAhead { get; set; }

        /// <summary>Whether to report <paramref name="error"/>, which the user's code may have thrown, as a fault in the data.</summary>
        public static bool Covers(Exception error) =>
            error is not (OutOfMemoryException or OperationCanceledException or ThreadAbortException);

        public static TenonException Located(Exception error, string? where)
        {
            if (error is TargetInvocationException { InnerException: { } inner })
                error = inner;
            var what = (error is TenonException ? error.Message : $"{error.GetType().Name}: {error.Message}").TrimEnd('.');
            return new TenonException(where is null ? what + "." : $"{what} (at {where}).", error is DataException ? null : error);
        }
    }
}
