using System;

namespace Tenon
{
    /// <summary>The base of every error about data. The message names the member path or the position in the input.</summary>
    public class TenonException : Exception
    {
        /// <summary>Creates an error whose <paramref name="message"/> says what is wrong and where.</summary>
        public TenonException(string message)
            : base(message)
        {
        }

        /// <summary>Creates an error that <paramref name="innerException"/> caused.</summary>
        public TenonException(string message, Exception? innerException)
            : base(message, innerException)
        {
        }
    }
}
