using Tenon.Model.Schema;

namespace Tenon.Model.Data
{
    /// <summary>A value of an object in memory, whose code can be run. A value in a file is none.</summary>
    internal interface ILoadedValue
    {
        /// <summary>Whether Unity saves it: false in a property, in a field that is not saved, and in what a method returns.</summary>
        bool IsSaved { get; }

        /// <summary>The value as it is held.</summary>
        object? Fetch();

        /// <summary>The value as the code declares it, which for an extended field is not the one that is held.</summary>
        object? Real();

        /// <summary>A member of any kind, as an expression names it. A method is called each time that the result is read.</summary>
        DataValue Reach(Signature<TypeRef> member, object?[] arguments);
    }
}
