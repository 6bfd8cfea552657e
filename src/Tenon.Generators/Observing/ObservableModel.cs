namespace Tenon.Generators.Observing;

/// <summary>All that the properties and events of one class depend on.</summary>
/// <param name="FileName">Distinct for each type.</param>
/// <param name="Containers">The headers of the namespace and the partial types to write in, the outermost first.</param>
/// <param name="Name">The class's name, for messages.</param>
/// <param name="Fields">The fields that can be served.</param>
internal sealed record ObservableModel(
    string FileName, EquatableArray<string> Containers, string Name, EquatableArray<ObservedMember> Fields);

/// <summary>One observable field.</summary>
/// <param name="Field">Its name.</param>
/// <param name="Property">The name of its property.</param>
/// <param name="Type">Its type, as code.</param>
/// <param name="Access">The widest modifier that this type allows.</param>
internal sealed record ObservedMember(string Field, string Property, string Type, string Access);
