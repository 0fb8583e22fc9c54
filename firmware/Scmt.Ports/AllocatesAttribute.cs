using System;

namespace Scmt.Ports;

/// <summary>
/// Lets one method allocate although a cycle can reach it, because it runs only on a rare host command.
/// It covers that method and the constructors it calls, and none of the other methods it calls.
/// </summary>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
internal sealed class AllocatesAttribute(string reason) : Attribute
{
    public string Reason { get; } = reason;
}
