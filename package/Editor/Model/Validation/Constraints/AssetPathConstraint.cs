using System;
using System.Collections.Generic;
using System.Linq;

namespace Tenon.Model.Validation
{
    internal sealed class AssetPathConstraint : TextConstraint<AssetPathAttribute>
    {
        public static bool Fits(AssetPathAttribute attribute, string path) =>
            attribute.Extensions is not { Length: > 0 }
                || EndingsOf(attribute).Any(ending => path.EndsWith(ending, StringComparison.OrdinalIgnoreCase));

        protected override void Check(AssetPathAttribute attribute, ValueContext context, string text)
        {
            if (text.Length > 0 && !Fits(attribute, text))
                Report(context, text, $"which is no {string.Join(" or ", EndingsOf(attribute))} file");
        }

        private static IEnumerable<string> EndingsOf(AssetPathAttribute attribute) =>
            attribute.Extensions.Select(extension => "." + extension.TrimStart('.'));
    }
}
