using System;
using System.Collections.Generic;
using System.Linq;
using Tenon.Model.Text;

namespace Tenon.Model.Project
{
    /// <summary>The <c>check</c> section of Tenon's settings.</summary>
    internal sealed class CheckSettings
    {
        // Null turns a rule off.
        private readonly Dictionary<string, Severity?> _severities = new Dictionary<string, Severity?>();
        private readonly PathPattern[] _ignored = Array.Empty<PathPattern>();

        private CheckSettings(JsonValue? json)
        {
            if (json == null)
                return;
            TenonSettings.AllowOnly(json, "severity", "ignore");
            _ignored = PathPattern.AllIn(json, "ignore");
            foreach (var entry in json.GetMembers("severity"))
            {
                var ids = RuleList.All.Select(rule => rule.Id);
                var id = ids.FirstOrDefault(known => known.Equals(entry.Name, StringComparison.OrdinalIgnoreCase))
                    ?? throw entry.Error($"There is no rule '{entry.Name}'.{Suggestions.DidYouMean(entry.Name, ids)}");
                _severities[id] = entry.Expect(JsonKind.String).Text.ToUpperInvariant() switch
                {
                    "ERROR" => Severity.Error,
                    "WARNING" => Severity.Warning,
                    "INFO" => Severity.Info,
                    "OFF" => (Severity?)null,
                    _ => throw entry.Error($"'{entry.Text}' is no severity. Use \"error\", \"warning\", \"info\" or \"off\"."),
                };
            }
        }

        /// <exception cref="TenonException">The section is wrong; the message gives the position.</exception>
        public static CheckSettings Of(TenonSettings settings) => settings.Section("check", json => new CheckSettings(json));

        /// <summary>Whether a path is ignored. A meta file is ignored with its asset.</summary>
        public bool Ignores(string path) => _ignored.Length > 0 && _ignored.Any(pattern =>
            pattern.Matches(path)
                || (Asset.KindOf(path) == AssetKind.Meta && pattern.Matches(path.Substring(0, path.Length - ".meta".Length))));

        /// <summary>The severity that is set for a rule, or else the one that it gave; null where the rule is off.</summary>
        public Severity? SeverityOf(string rule, Severity given) => _severities.TryGetValue(rule, out var set) ? set : given;
    }
}
