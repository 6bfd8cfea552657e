using System.Linq;
using System.Net;

namespace Tenon.Model.Validation
{
    internal sealed class IpAddressConstraint : TextConstraint<IpAddressAttribute>
    {
        // .NET also takes "1" and "010.1" for addresses, which nobody means.
        protected override void Check(IpAddressAttribute attribute, ValueContext context, string text)
        {
            var isAddress = IPAddress.TryParse(text, out var address)
                && (text.Contains(':') ? text[0] != '[' && text.Count(c => c == ':') > 1 : address.ToString() == text);
            if (text.Length > 0 && !isAddress)
                Report(context, text, "which is no IP address");
        }
    }
}
