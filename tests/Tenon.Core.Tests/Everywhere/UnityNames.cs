using System;

// Tenon.Core knows these by their names alone. They are here only to carry the names.
namespace UnityEngine;

internal interface ISerializationCallbackReceiver
{
    void OnBeforeSerialize();

    void OnAfterDeserialize();
}

/// <summary>Unity's overrides can throw off the main thread, so these always do.</summary>
internal class Object
{
    public override bool Equals(object obj) => throw new InvalidOperationException();

    public override int GetHashCode() => throw new InvalidOperationException();

    public override string ToString() => throw new InvalidOperationException();
}

[AttributeUsage(AttributeTargets.Field)]
internal sealed class SerializeField : Attribute;

[AttributeUsage(AttributeTargets.Field)]
internal sealed class SerializeReference : Attribute;
