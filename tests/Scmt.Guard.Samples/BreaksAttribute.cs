using System;

namespace Scmt.Guard.Samples;

/// <summary>The rules that a sample type breaks, all of them. A type without this must have no finding.</summary>
[AttributeUsage(AttributeTargets.All, AllowMultiple = true)]
internal sealed class BreaksAttribute(string rule) : Attribute
{
    public string Rule { get; } = rule;
}
