using System;

namespace Tenon
{
    /// <summary>How grave a message is.</summary>
    public enum MessageKind
    {
        /// <summary>Good to know.</summary>
        Info,

        /// <summary>Probably a mistake.</summary>
        Warning,

        /// <summary>A mistake, which can stop a build.</summary>
        Error,
    }

    /// <summary>How a group looks.</summary>
    public enum GroupStyle
    {
        /// <summary>Only kept together.</summary>
        Plain,

        /// <summary>In a titled box.</summary>
        Box,

        /// <summary>In a foldout.</summary>
        Foldout,

        /// <summary>On a tab.</summary>
        Tab,

        /// <summary>Side by side.</summary>
        Horizontal,
    }

    /// <summary>The kinds of member that an inspector shows.</summary>
    [Flags]
    public enum MemberKinds
    {
        /// <summary>No member.</summary>
        None = 0,

        /// <summary>Fields, and auto-properties that are saved.</summary>
        Fields = 1,

        /// <summary>Other properties.</summary>
        Properties = 2,

        /// <summary>Methods, which in a group are its buttons.</summary>
        Methods = 4,

        /// <summary>Any member.</summary>
        All = Fields | Properties | Methods,
    }

    /// <summary>When a button can be pressed.</summary>
    public enum ButtonMode
    {
        /// <summary>At any time.</summary>
        Always,

        /// <summary>While the game does not run.</summary>
        EditMode,

        /// <summary>While the game runs.</summary>
        PlayMode,
    }
}
