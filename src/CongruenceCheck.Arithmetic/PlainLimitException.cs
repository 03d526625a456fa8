namespace CongruenceCheck.Arithmetic;

/// <summary>An operation is too long for its plain twin.</summary>
internal sealed class PlainLimitException(string reason) : Exception(reason);
