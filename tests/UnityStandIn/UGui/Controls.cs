using System;
using UnityEngine.Events;
using UnityEngine.EventSystems;

// This folder is the package com.unity.ugui. It is compiled apart from the engine, since only the sample may use it.
namespace UnityEngine.UI
{
    public abstract partial class Graphic : UIBehaviour
    {
        public virtual Color color { get; set; }
    }

    public abstract partial class MaskableGraphic : Graphic
    {
    }

    public partial class Text : MaskableGraphic
    {
        public virtual string text { get; set; }
    }

    public partial class Image : MaskableGraphic
    {
        public Sprite sprite { get; set; }

        public float fillAmount { get; set; }
    }

    public partial class Selectable : UIBehaviour
    {
        /// <summary>The one that code selected last.</summary>
        internal static Selectable Selected { get; private set; }

        public virtual void Select() => Selected = this;
    }

    public partial class Button : Selectable
    {
        public ButtonClickedEvent onClick { get; set; } = new ButtonClickedEvent();

        [Serializable]
        public partial class ButtonClickedEvent : UnityEvent
        {
        }
    }

    public partial class LayoutRebuilder
    {
        public static void ForceRebuildLayoutImmediate(RectTransform layoutRoot)
        {
        }
    }
}
