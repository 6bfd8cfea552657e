using System;
using System.Collections.Generic;
using Tenon.Model.Data;

namespace Tenon.Model.Inspection
{
    /// <summary>A searchable menu whose choice may set several values. Its choices are listed when it is opened.</summary>
    internal sealed class MenuNode : Node
    {
        public MenuNode(Node parent, string label, Func<IReadOnlyList<Choice>> choices, Action<Choice> choose)
            : base(parent.Tree, parent, label, parent.Shown.Length)
        {
            Choices = choices;
            Choose = choose;
        }

        /// <summary>What the closed menu shows. Its parent sets it when it reads.</summary>
        public string Text { get; set; } = "";

        public Func<IReadOnlyList<Choice>> Choices { get; }

        public Action<Choice> Choose { get; }

        public Func<Choice, bool> IsChosen { get; set; } = _ => false;
    }
}
