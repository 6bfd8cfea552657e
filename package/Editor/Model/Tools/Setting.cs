using System;
using System.Collections.Generic;

namespace Tenon.Model.Tools
{
    internal enum SettingKind
    {
        /// <summary>The title of the settings below it.</summary>
        Title,

        /// <summary>Its value is <c>true</c> or <c>false</c>.</summary>
        Switch,
        Text,
        Menu,

        /// <summary>Its value is a GUID.</summary>
        Asset,
        Button,
    }

    /// <summary>One line of the settings page, as the draft has it at one time.</summary>
    internal sealed class Setting
    {
        public Setting(string id, SettingKind kind, string label) => (Id, Kind, Label) = (id, kind, label);

        /// <summary>Its path in the file. Lines with one id have one kind.</summary>
        public string Id { get; }

        public SettingKind Kind { get; }

        public string Label { get; }

        public string Tooltip { get; set; } = "";

        /// <summary>How far it is indented.</summary>
        public int Depth { get; set; }

        /// <summary>The value in effect, which is the default where the file has none.</summary>
        public string Value { get; set; } = "";

        public IReadOnlyList<string> Choices { get; set; } = Array.Empty<string>();

        /// <summary>Changes the draft. It is null where the file has something here that the control would destroy.</summary>
        public Action<string>? Set { get; set; }

        /// <summary>Takes it out of its list; null where it is in none.</summary>
        public Action? Remove { get; set; }
    }
}
